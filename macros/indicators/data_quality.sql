{# The groups of these tables are the surveys' own years; int_indicator_definitions adds them. #}
{% macro data_quality_tables() %}
    {% set measures = [
        listed('births_in', 'Births', 'number', 'Their weighted number.'),
        listed('birth_date_complete', 'Complete date', 'share', 'Both month and year of birth were reported.'),
        listed('sex_ratio_at_birth', 'Sex ratio', 'ratio', 'Boys born for each girl.'),
    ] %}
    {{ return([
        {
            'name': 'births_by_year', 'title': 'Births by calendar year', 'population': 'Births in the histories',
            'groups': [],
            'measures': measures + [
                listed('birth_year_ratio', 'Year ratio', 'ratio', "The year's births over the mean of its neighbours'."),
            ],
        },
        {
            'name': 'births_to_year', 'title': 'Births in all years up to one', 'population': 'Births in the histories',
            'groups': [], 'measures': measures,
        },
    ]) }}
{% endmacro %}

{# The Gregorian year of a month in a survey's calendar. #}
{% macro year_of(cmc) -%}
    (1900 + ({{ cmc }} + calendar_offset_months - 1) // 12)
{%- endmacro %}

{# How many years before the last interview's are listed. #}
{% macro years_listed() -%}
    15
{%- endmacro %}
