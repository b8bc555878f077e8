{#
    The breakdowns that every survey gets: each one's category, the order of its categories and its
    all-women factor. With `own_labels` they are the survey's, and an unlabelled code has no pair
    in another round.
#}
{% macro shipped_breakdowns() %}
    {{ return({
        'total': {'category': "'Total'", 'order': '1', 'factor': 'total'},
        'residence': {
            'category': 'residence', 'order': "list_position(['Urban', 'Rural'], residence)", 'factor': 'residence'
        },
        'region': {'category': 'region', 'order': 'region_code', 'factor': 'region', 'own_labels': true},
        'education': {
            'category': education_category(),
            'order': "case education when 'No education' then 1 when 'Primary' then 2 else 3 end",
            'factor': 'education'
        },
        'wealth': {'category': 'wealth', 'order': wealth_order('wealth'), 'factor': 'wealth'},
        'religion': {'category': 'religion', 'order': 'religion_code', 'factor': 'other', 'own_labels': true},
    }) }}
{% endmacro %}

{# Their names, as a list in SQL. #}
{% macro shipped_dimensions() -%}
    {{ shipped_breakdowns() | list }}
{%- endmacro %}

{% macro has_own_labels(dimension) -%}
    list_contains([
        {%- for name, breakdown in shipped_breakdowns().items() if breakdown.get('own_labels') %}'{{ name }}', {% endfor -%}
    ], {{ dimension }})
{%- endmacro %}

{#
    One row per row of `people` and shipped breakdown, with dimension, category and category_order.
    `people` is women or children; only women have all-women factors.
#}
{% macro shipped_categories(people, columns, factors=false) -%}
    {% for dimension, breakdown in shipped_breakdowns().items() %}
    select
        {{ columns | join(', ') }},
        '{{ dimension }}' as dimension,
        {{ breakdown['category'] }} as category,
        {{ breakdown['order'] }}::integer as category_order
        {%- if factors %},
        factor_{{ breakdown['factor'] }} as factor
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
