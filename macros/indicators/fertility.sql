{% macro fertility_tables() %}
    {% set periods, intervals, months, states, durations = [], [], [], [], [] %}
    {% for start in [0, 5, 10, 15] %}
        {% do periods.append(listed(
            'asfr*_years_' ~ start ~ '_' ~ (start + 4), start ~ '-' ~ (start + 4) ~ ' years ago', 'per woman-year',
            'Births over woman-years at these ages, in five years before the survey.', per_case=5
        )) %}
    {% endfor %}
    {% for name, first, last in [
        ('7_17', 0, 17), ('18_23', 18, 23), ('24_35', 24, 35), ('36_47', 36, 47), ('48_59', 48, 59), ('60_plus', 60, 500)
    ] %}
        {% set label = name | replace('_plus', '+') | replace('_', '-') ~ ' months' %}
        {% do intervals.append(share_of(
            'interval_' ~ name, label, 'interval_months', 'between ' ~ first ~ ' and ' ~ last,
            'Born ' ~ label ~ ' after the delivery before. Twins each count.'
        )) %}
    {% endfor %}
    {% for month in range(0, 36, 2) %}
        {% do months.append(('month_' ~ month, month ~ '-' ~ (month + 1) ~ ' months')) %}
    {% endfor %}
    {% for state in ['amenorrhoea', 'abstinence', 'insusceptibility', 'breastfeeding'] %}
        {% do states.append(listed(state, state | capitalize, 'share', 'Still in this state at the interview.')) %}
        {% for kind in ['median', 'mean'] %}
            {% do durations.append(listed(
                kind ~ '_' ~ state, kind | capitalize ~ ' ' ~ state, 'months', 'From current status, by months since birth.'
            )) %}
        {% endfor %}
    {% endfor %}

    {{ return([
        {
            'name': 'current_fertility', 'title': 'Current fertility', 'population': 'All women, in the last three years',
            'groups': all_ages(), 'headline': [''],
            'measures': [
                listed('tfr', 'Total fertility rate', 'children', 'Five times the sum of the rates by age.', none),
                listed('gfr', 'General fertility rate', 'per woman-year',
                    'Births over the woman-years of ages 15 to 44, or to 49 where the programme does so.', none),
            ],
        },
        {
            'name': 'fertility_by_age', 'title': 'Age-specific fertility rates',
            'population': 'All women, in the last three years', 'groups': five_year_groups(),
            'measures': [listed('asfr', 'Fertility rate', 'per woman-year', 'Births over woman-years at these ages.', 5)],
        },
        {
            'name': 'past_fertility', 'title': 'Trends in age-specific fertility rates',
            'population': 'All women, by age at the time', 'groups': five_year_groups(), 'measures': periods,
        },
        {
            'name': 'children', 'title': 'Pregnancy and children ever born', 'population': 'All women',
            'groups': five_year_groups() + aged(40, 49) + all_ages(), 'headline': ['40_49', ''], 'figures': ['parity'],
            'measures': [share_of('pregnant', 'Pregnant', 'is_pregnant', '= true', 'Says that she is pregnant.')]
                + parity_measures(''),
        },
        {
            'name': 'children_in_union', 'title': 'Children ever born to women in union', 'population': 'Women in union',
            'groups': five_year_groups() + all_ages(), 'headline': [''], 'among': 'is_in_union', 'figures': ['parity'],
            'measures': parity_measures('_in_union'),
        },
        {
            'name': 'birth_intervals', 'title': 'Birth intervals',
            'population': 'Births in the last five years, but for first deliveries',
            'groups': all_ages(), 'headline': [''], 'cases': 'births', 'figures': ['fertility'],
            'measures': intervals + [
                number_of('non_first_births', 'Births', 'interval_months', 'Their weighted number.'),
                median_of('median_birth_interval', 'Median interval', 'interval_months', 'months',
                    'Interpolated between completed months since the delivery before.'),
            ],
        },
        {
            'name': 'postpartum', 'title': 'Postpartum states', 'population': 'Births, by the time since',
            'groups': months, 'measures': states,
        },
        {
            'name': 'postpartum_durations', 'title': 'Duration of postpartum states',
            'population': 'Births in the last three years', 'groups': all_ages(), 'headline': [''], 'measures': durations,
        },
        {
            'name': 'menopause', 'title': 'Menopause', 'population': 'All women',
            'groups': aged(30, 34) + aged(35, 39) + aged(40, 41) + aged(42, 43) + aged(44, 45) + aged(46, 47)
                + aged(48, 49) + aged(30, 49),
            'headline': ['30_49'], 'figures': ['parity'],
            'measures': [
                share_of('menopausal', 'Menopausal', 'is_menopausal', '= true',
                    'Neither pregnant nor amenorrhoeic, and without a period for six months or more.'),
            ],
        },
        first_event_table('first_birth', 'birth', 'first_birth', 'age_at_first_birth'),
        {
            'name': 'teenagers', 'title': 'Teenage pregnancy and motherhood', 'population': 'Women aged 15-19',
            'groups': [('', 'Total', 15, 19)], 'headline': [''], 'figures': ['parity'],
            'measures': [
                share_of('teen_mothers', 'Have had a birth', 'children_ever_born', '> 0', 'Has had a live birth.'),
                share_of('teen_first_pregnancy', 'Pregnant with a first child', 'childbearing', "= 'first_pregnancy'",
                    'Is pregnant, and has had no live birth.'),
                share_of('teen_begun_childbearing', 'Have begun childbearing', 'childbearing', "<> 'not_begun'",
                    'Has had a live birth, or is pregnant.'),
            ],
        },
        {
            'name': 'determinants', 'title': 'Proximate determinants of fertility', 'population': 'All women',
            'groups': all_ages(), 'headline': [''], 'figures': ['use_in_union'],
            'measures': [
                share_of('u', 'Prevalence in union', 'method', "<> 'none'",
                    "Women in union who use a method: the u of Bongaarts' model.", among='is_in_union'),
                listed('cm', 'Cm', 'index', "Bongaarts' index of marriage, in the standard variant.", none),
                listed('cc', 'Cc', 'index', 'The index of contraception, in the standard variant.', none),
                listed('ci', 'Ci', 'index', 'The index of postpartum infecundability, in the standard variant.', none),
                listed('ca', 'Ca', 'index', 'The index of abortion, in the standard variant.', none),
                listed('tfr_model', 'Model TFR', 'children', 'Total fecundity times the indices.', none),
            ],
        },
    ]) }}
{% endmacro %}

{% macro parity_measures(ending) %}
    {{ return([
        share_of('childless' ~ ending, 'No birth', 'children_ever_born', '= 0', 'Has had no live birth.'),
        mean_of('children_ever_born' ~ ending, 'Children ever born', 'children_ever_born', 'children',
            'Mean number of live births.'),
        mean_of('children_living' ~ ending, 'Living children', 'living_children', 'children',
            'Mean number of children alive.'),
    ]) }}
{% endmacro %}
