{# Each rate, with the months of age that it runs from and to. Postneonatal is a difference instead. #}
{% macro mortality_rates() %}
    {{ return({'neonatal': (0, 1), 'postneonatal': (1, 12), 'infant': (0, 12), 'child': (12, 60), 'under_five': (0, 60)}) }}
{% endmacro %}

{# The groups of children, by period in months before the interview, and by sex or preceding interval. #}
{% macro mortality_groups() -%}
    select
        concat_ws('_', recent // 12, distant // 12 - 1, kind) as children,
        *
    from (
        values
        (0, 60, null), (60, 120, null), (120, 180, null), (0, 120, null), (0, 120, 'male'), (0, 120, 'female'),
        (0, 120, 'interval_under_2'), (0, 120, 'interval_2'), (0, 120, 'interval_3'), (0, 120, 'interval_4_plus')
    ) as periods (recent, distant, kind)
{%- endmacro %}

{% macro mortality_tables() %}
    {{ return([{
        'name': 'child_mortality', 'title': 'Early childhood mortality', 'population': 'Children, by years before the survey',
        'groups': [
            ('0_4', '0-4 years ago'), ('5_9', '5-9 years ago'), ('10_14', '10-14 years ago'), ('0_9', '0-9 years ago'),
            ('0_9_male', 'Boys, 0-9 years ago'), ('0_9_female', 'Girls, 0-9 years ago'),
            ('0_9_interval_under_2', 'Interval under 2 years, 0-9 years ago'),
            ('0_9_interval_2', 'Interval of 2 years, 0-9 years ago'),
            ('0_9_interval_3', 'Interval of 3 years, 0-9 years ago'),
            ('0_9_interval_4_plus', 'Interval of 4 years or more, 0-9 years ago'),
        ],
        'headline': ['0_9'],
        'measures': [
            listed('neonatal_mortality', 'Neonatal', 'probability', 'Of dying in the first month.', 10),
            listed('postneonatal_mortality', 'Postneonatal', 'probability', 'Infant less neonatal mortality.', 10),
            listed('infant_mortality', 'Infant', 'probability', 'Of dying before age one.', 10),
            listed('child_mortality', 'Child', 'probability', 'Of dying before five, for a child alive at one.', 10),
            listed('under_five_mortality', 'Under five', 'probability', 'Of dying before age five.', 10),
        ],
    }]) }}
{% endmacro %}
