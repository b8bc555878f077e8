{#
    One row per row of `people` and shipped breakdown, with dimension, category and category_order.
    `people` is women or children; only women have all-women factors.
#}
{% macro shipped_categories(people, columns, factors=false) -%}
    {%- set breakdowns = {
        'total': ("'Total'", '1'),
        'residence': ('residence', "list_position(['Urban', 'Rural'], residence)"),
        'region': ('region', 'region_code'),
        'education': (
            education_category(),
            "case education when 'No education' then 1 when 'Primary' then 2 else 3 end"
        ),
        'wealth': ('wealth', wealth_order('wealth')),
        'religion': ('religion', 'religion_code'),
    } -%}
    {% for dimension, (category, order) in breakdowns.items() %}
    select
        {{ columns | join(', ') }},
        '{{ dimension }}' as dimension,
        {{ category }} as category,
        {{ order }}::integer as category_order
        {%- if factors %},
        factor_{{ 'other' if dimension == 'religion' else dimension }} as factor
        {%- endif %}
    from {{ people }}
    {{ 'union all' if not loop.last }}
    {%- endfor %}
{%- endmacro %}

{% macro education_category() -%}
    case when education in ('Secondary', 'Higher') then 'Secondary or higher' else education end
{%- endmacro %}

{% macro wealth_order(wealth) -%}
    list_position(['Poorest', 'Poorer', 'Middle', 'Richer', 'Richest'], {{ wealth }})
{%- endmacro %}

{# Labels that differ only in case or accents name one category, within a survey and across rounds. #}
{% macro label_key(label) -%}
    lower(strip_accents({{ label }}))
{%- endmacro %}
