{# wantresp: 1 overdue, 2 on time and 4 indifferent; 3 too soon; 5 unwanted. Its labels would mislead. #}
{% macro nsfg_intention() -%}
    case when wantresp in (1, 2, 4) then 'then' when wantresp = 3 then 'later' when wantresp = 5 then 'not_at_all' end
{%- endmacro %}
