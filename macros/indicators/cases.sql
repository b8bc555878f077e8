{#
    Women or births, once for each breakdown. In a sample of the ever-married, each respondent has a
    second row, for the never-married whom her factor adds. Without a factor that row weighs NaN, and so
    does any sum that needs it.
#}
{% macro cases_in_categories(cases) -%}
    select
        answers.* exclude (weight),
        {{ age_band('12 * answers.age') }} as age_start,
        categories.category_id,
        answers.weight * if(answers.is_interviewed, 1, coalesce(categories.factor - 1, 'nan'::double)) as weight
    from {{ ref('int_women_answers') if cases == 'women' else ref('int_birth_answers') }} as answers
    inner join {{ ref('int_women_categories') }} as categories using (survey_id, woman_id)
{%- endmacro %}

{#
    The SQL of each share's and mean's sums, by its cases and by whether it is of five-year bands.
    Those are made by grouping, and so need one term; any other range of ages is a condition.
#}
{% macro share_terms() %}
    {% set terms, bands = {}, five_year_groups() | map(attribute=2) | list %}
    {% for it in indicator_measures() if it.statistic in ['share', 'mean', 'number'] %}
        {% set ranges = {} %}
        {% for _, _, first, last in it.table.groups if first >= it.get('from_age', 0) %}
            {% if first in bands and last == first + 4 %}
                {% do ranges.update({('age_start', 'age_start + 4'): ''}) %}
            {% else %}
                {% do ranges.update({(first, last): ' and age between ' ~ first ~ ' and ' ~ last}) %}
            {% endif %}
        {% endfor %}
        {% set test, times = (' and ' ~ it.answer ~ ' ' ~ it.test, '') if 'test' in it else ('', ' * ' ~ it.answer) %}
        {% for (first, last), of_age in ranges.items() %}
            {% set counts = it.among ~ ' and ' ~ it.answer ~ ' is not null' ~ of_age %}
            {% do terms.setdefault((it.cases, not of_age), []).append({
                'measure_id': it.id,
                'from_age': first,
                'to_age': last,
                'x': 'sum(case when ' ~ counts ~ ' then weight end)',
                'y': 'sum(case when ' ~ counts ~ test ~ ' then weight' ~ times ~ ' else 0 end)',
                'yy': 'sum(case when ' ~ counts ~ test ~ ' then weight' ~ times ~ times ~ ' else 0 end)',
                'n': 'count(case when ' ~ counts ~ ' and is_interviewed then 1 end)',
            }) %}
        {% endfor %}
    {% endfor %}
    {{ return(terms) }}
{% endmacro %}

{# An answer that women in some region, or in the survey, lack too often for that to be chance. #}
{% macro is_often_missing(is_missing, among) -%}
    count(*) filter (where {{ is_missing }} and {{ among }})
    > {{ most_unanswered() }} * count(*) filter (where {{ among }}) + if(grouping(region) = 1, 0, 10)
{%- endmacro %}

{# The age at an event that she has not had, or cannot date: later than any. #}
{% macro later_than_any() -%}
    99
{%- endmacro %}
