{% macro marriage_tables() %}
    {{ return([
        {
            'name': 'marital_status', 'title': 'Current marital status', 'population': 'All women',
            'groups': five_year_groups() + all_ages(), 'headline': [''], 'figures': ['marriage'],
            'measures': [
                share_of('never_in_union', 'Never in union', 'union_status', "= 'never'",
                    'Has never married or lived with a partner.'),
                share_of('in_union', 'In union', 'union_status', "= 'current'",
                    'Is married or lives with a partner.'),
                share_of('formerly_in_union', 'Formerly in union', 'union_status', "= 'former'",
                    'Is widowed, divorced or separated.'),
            ],
        },
        first_event_table('first_marriage', 'marriage', 'married', 'age_at_first_union', [], ['marriage']),
        first_event_table('first_sex', 'sex', 'first_sex', 'age_at_first_sex', [
            share_of('never_had_sex', 'Never had sex', 'has_ever_had_sex', '= false', 'Has never had sex.'),
        ]),
        {
            'name': 'recent_sex', 'title': 'Recent sexual activity', 'population': 'All women',
            'groups': five_year_groups() + all_ages(), 'headline': [''], 'figures': ['parity'],
            'measures': [
                share_of('sex_last_4_weeks', 'Sex in the last four weeks', 'had_sex_last_4_weeks', '= true',
                    'Had sex 0 to 28 days before the interview.'),
            ],
        },
    ]) }}
{% endmacro %}

{# The shares who had an event by exact ages, any `others`, and the median age at it. #}
{% macro first_event_table(name, event, prefix, answer, others=[], figures=['parity']) %}
    {% set measures = [] %}
    {% for age in [15, 18, 20, 22, 25] %}
        {% do measures.append(share_of(
            prefix ~ '_by_' ~ age, 'First ' ~ event ~ ' by ' ~ age, answer, '< ' ~ age,
            'First ' ~ event ~ ' at a completed age under ' ~ age ~ '. An unknown age counts as later.', from_age=age
        )) %}
    {% endfor %}
    {{ return({
        'name': name, 'title': 'Age at first ' ~ event, 'population': 'All women',
        'groups': five_year_groups() + aged(20, 49) + aged(25, 49), 'headline': ['20_49', '25_49'],
        'figures': figures,
        'measures': measures + others + [median_of(
            'median_age_' ~ ('marriage' if event == 'marriage' else name), 'Median age at first ' ~ event,
            answer, 'years',
            "Interpolated between completed years. There is none unless half had it before the group's lowest age."
        )],
    }) }}
{% endmacro %}
