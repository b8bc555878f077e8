{# A user's imported rows, and the seed's rows whose key the user has not overridden. #}
{% macro with_defaults(imported, defaults, key) -%}
    select * from {{ imported }}
    union all by name
    select defaults.*
    from {{ defaults }} as defaults
    where not exists (
        select 1 from {{ imported }} as imported
        where {% for column in key -%}
            imported.{{ column }} is not distinct from defaults.{{ column }}{{ ' and ' if not loop.last }}
        {%- endfor %}
    )
{%- endmacro %}
