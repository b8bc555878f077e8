{# The rows of a raw table that this run builds. DuckDB pushes the filter into the scan. #}
{% macro is_pending() -%}
    survey_id in (select survey_id from {{ ref('pending_surveys') }})
{%- endmacro %}

{# Joins each variable of `rows` to its row of survey_codes, as <variable>_code. #}
{% macro join_codes(rows, table_name, variables) -%}
    {%- for variable in variables %}
    left join {{ ref('survey_codes') }} as {{ variable }}_code
        on {{ variable }}_code.table_name = '{{ table_name }}'
        and {{ variable }}_code.variable = '{{ variable }}'
        and {{ rows }}.survey_id = {{ variable }}_code.survey_id
        and {{ rows }}.{{ variable }} = {{ variable }}_code.number
    {%- endfor %}
{%- endmacro %}

{# A variable that keeps the survey's own labels, after join_codes. An unlabelled code names itself. #}
{% macro own_label(rows, variable) -%}
    if({{ variable }}_code.code is null, {{ rows }}.{{ variable }}::varchar, {{ variable }}_code.meaning)
{%- endmacro %}

{# The lowest code that has that label. #}
{% macro own_order(rows, variable) -%}
    if({{ variable }}_code.code is null, {{ rows }}.{{ variable }}, {{ variable }}_code.first_number)
{%- endmacro %}

{% macro education_by_rank(rank) -%}
    case {{ rank }}
        when 0 then 'No education' when 1 then 'Primary' when 2 then 'Secondary' when 3 then 'Higher'
    end
{%- endmacro %}

{# What to divide weights by. Weights in millionths or in units keep the report's weighted counts. #}
{% macro weight_unit(mean_weight) -%}
    case
        when {{ mean_weight }} between 0.25e6 and 4e6 then 1e6
        when {{ mean_weight }} between 0.25 and 4 or {{ mean_weight }} = 0 then 1
        else {{ mean_weight }}
    end
{%- endmacro %}

{# A count or a duration, without the codes for missing, inconsistent and "don't know" above it. #}
{% macro at_most(value, highest) -%}
    case when {{ value }} between 0 and {{ highest }} then {{ value }} end
{%- endmacro %}

{# The sentence of a lacks_ column, naming the variable as the survey's programme does.
   `unanswered` is the share with no answer, of those whom the question is for. #}
{% macro lacks(known, topic, dhs, mics=none, unanswered=none) -%}
    case
        {% if unanswered -%}
        when {{ unanswered }} > {{ most_unanswered() }} and ({{ unanswered }} < 1 or {{ known }})
            then 'The survey has no {{ topic }} (' || if(programme = 'DHS', '{{ dhs }}', '{{ mics or dhs }}')
                || ') for ' || round(100 * {{ unanswered }})::integer
                || '% of those it applies to. If only a subsample was asked, load that subsample.'
        {% endif -%}
        when {{ known }} then null
        when programme = 'DHS' then 'The file has no {{ topic }} ({{ dhs }}).'
        {% if mics -%}
        else 'The files have no {{ topic }} ({{ mics }}).'
        {%- else -%}
        else 'MICS files have no {{ topic }}.'
        {%- endif %}
    end
{%- endmacro %}

{# One row per survey of `statuses`, which counts women by union_status: whether enough have one,
   and whether none of a file too large for chance was never in union. #}
{% macro union_coverage(statuses) -%}
    select
        survey_id,
        sum(women * (union_status is null)::integer) / sum(women) as union_unanswered,
        union_unanswered <= {{ most_unanswered() }} as has_union,
        has_union and sum(women) >= 100 and bool_and(union_status <> 'never') as has_no_never_married
    from {{ statuses }}
    group by survey_id
{%- endmacro %}
