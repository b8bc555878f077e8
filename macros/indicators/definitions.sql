{#
    The indicators are defined in this folder, a file for each chapter of a survey's report. A table has
    measures, its columns, and groups, its rows. A measure in a group is an indicator: the group's name
    ends the measure's, or takes the place of a * in it.

    Keys of a table:
        name, title, population   what `fertility show` takes and prints
        groups, headline          its groups, and those that it shows for the categories of a breakdown
        measures                  rows made with the macros below
    and, if it has shares, means or medians:
        cases                     women (int_women_answers), unless it says births (int_birth_answers)
        among                     a condition on the cases, if it is not of all
        figures                   the kinds of figure, in the seed `selections`, whose bias withholds it
#}
{% macro indicator_chapters() %}
    {{ return({
        'marriage': marriage_tables(),
        'fertility': fertility_tables(),
        'preferences': preference_tables(),
        'family_planning': family_planning_tables(),
        'mortality': mortality_tables(),
        'data_quality': data_quality_tables(),
    }) }}
{% endmacro %}

{# Every measure, with its table's keys and a number of its own. #}
{% macro indicator_measures() %}
    {% set found = [] %}
    {% for chapter, tables in indicator_chapters().items() %}
        {% for table in tables %}
            {% for measure in table.measures %}
                {% do found.append(dict(
                    measure,
                    id=found | length,
                    chapter=chapter,
                    table=table,
                    cases=table.get('cases', 'women'),
                )) %}
            {% endfor %}
        {% endfor %}
    {% endfor %}
    {{ return(found) }}
{% endmacro %}

{#
    The share whose `answer`, a column of the cases, passes `test`. Those with no answer are left out.
    It has no group that starts below `from_age`.
#}
{% macro share_of(name, label, answer, test, definition, from_age=0, among='true') %}
    {{ return({
        'statistic': 'share', 'name': name, 'label': label, 'unit': 'share', 'definition': definition,
        'answer': answer, 'test': test, 'from_age': from_age, 'among': among,
    }) }}
{% endmacro %}

{% macro mean_of(name, label, answer, unit, definition) %}
    {{ return({
        'statistic': 'mean', 'name': name, 'label': label, 'unit': unit, 'definition': definition, 'answer': answer,
    }) }}
{% endmacro %}

{% macro median_of(name, label, answer, unit, definition) %}
    {{ return(dict(mean_of(name, label, answer, unit, definition), statistic='median')) }}
{% endmacro %}

{# The weighted number of the cases that have an answer. #}
{% macro number_of(name, label, answer, definition) %}
    {{ return(dict(mean_of(name, label, answer, 'number', definition), statistic='number')) }}
{% endmacro %}

{#
    A figure that another model computes, and `indicators` lists. `per_case` is how much of its
    n_unweighted weighs as one case in the rule for small samples; none where that count does not decide.
#}
{% macro listed(name, label, unit, definition, per_case=1) %}
    {{ return({
        'statistic': 'listed', 'name': name, 'label': label, 'unit': unit, 'definition': definition,
        'per_case': per_case,
    }) }}
{% endmacro %}

{# A group is (name, label) and, if it is one of ages, its first and last. #}
{% macro five_year_groups() %}
    {% set groups = [] %}
    {% for age in range(15, 50, 5) %}
        {% do groups.append((age | string, age ~ '-' ~ (age + 4), age, age + 4)) %}
    {% endfor %}
    {{ return(groups) }}
{% endmacro %}

{% macro aged(first, last) %}
    {{ return([(first ~ '_' ~ last, first ~ '-' ~ last, first, last)]) }}
{% endmacro %}

{% macro all_ages() %}
    {{ return([('', 'Total', 15, 49)]) }}
{% endmacro %}
