{% macro answers_of(cases) -%}
    {{ ref('int_women_answers') if cases == 'women' else ref('int_birth_answers') }}
{%- endmacro %}

{#
    The weight of a case in one of its categories. In a sample of the ever-married, each respondent has a
    second row, for the never-married whom her factor adds. Without a factor that row weighs NaN, and so
    does any sum that needs it.
#}
{% macro weight_in_category() -%}
    (weight * if(is_interviewed, 1, coalesce(factor - 1, 'nan'::double)))
{%- endmacro %}

{#
    The shares and means, in passes: those that are of the same cases and need the same unusual ranges of
    age are summed together. `bases` are the conditions for being in a denominator, which many share.
#}
{% macro share_passes() %}
    {% set passes, usual = {}, age_ranges(five_year_groups() + aged(40, 49) + all_ages()) %}
    {% for it in indicator_measures() if it.statistic in ['share', 'mean', 'number'] %}
        {% set ranges = age_ranges(it.table.groups) %}
        {% set among = it.table.get('among', 'true') %}
        {% set pass = passes.setdefault(
            (it.cases, among, ranges | reject('in', usual) | join(' ')),
            {'cases': it.cases, 'among': among, 'ranges': [], 'bases': [], 'measures': []}
        ) %}
        {% set base = it.get('among', 'true') ~ ' and ' ~ it.answer ~ ' is not null' %}
        {% do pass.ranges.extend(ranges | reject('in', pass.ranges) | list) %}
        {% do pass.bases.extend([base] | reject('in', pass.bases) | list) %}
        {% do pass.measures.append(dict(it, base=pass.bases.index(base))) %}
    {% endfor %}
    {{ return(passes.values() | list) }}
{% endmacro %}

{% macro age_ranges(groups) %}
    {% set ranges = [] %}
    {% for _, _, first, last in groups %}{% do ranges.append((first, last)) %}{% endfor %}
    {{ return(ranges) }}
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
