{% macro family_planning_tables() %}
    {% set methods = {
        'female_sterilization': 'Female sterilization', 'male_sterilization': 'Male sterilization', 'iud': 'IUD',
        'implant': 'Implant', 'injectable': 'Injectable', 'pill': 'Pill', 'male_condom': 'Male condom',
        'female_condom': 'Female condom', 'diaphragm': 'Diaphragm', 'foam_or_jelly': 'Foam or jelly',
        'emergency': 'Emergency', 'standard_days': 'Standard days', 'lam': 'LAM', 'other_modern': 'Other modern',
        'periodic_abstinence': 'Periodic abstinence', 'withdrawal': 'Withdrawal', 'other_traditional': 'Other traditional',
    } %}
    {% set tables = [] %}
    {% for name, population, among, figure, bands in [
        ('all_women', 'All women', 'true', 'use_of_all_women', five_year_groups()),
        ('in_union', 'Women in union', 'is_in_union', 'use_in_union', five_year_groups()),
        ('sexually_active_unmarried', 'Women not in union who had sex in the last 30 days', 'is_active_single',
            'use_of_active_singles', []),
    ] %}
        {% set whole = {
            'population': population, 'among': among, 'figures': [figure], 'groups': bands + all_ages(), 'headline': [''],
        } %}
        {% set uses, mix = [
            share_of('use_any_' ~ name, 'Any method', 'method', "<> 'none'", 'Uses a method.'),
            share_of('use_modern_' ~ name, 'Any modern', 'method_type', "= 'modern'", 'Uses a modern method, LAM included.'),
            share_of('use_traditional_' ~ name, 'Any traditional', 'method_type', "= 'traditional'",
                'Uses a traditional or folk method.'),
        ], [] %}
        {% for method, label in methods.items() %}
            {% set test = "= '" ~ method ~ "'" %}
            {% do uses.append(share_of(
                'use_' ~ method ~ '_' ~ name, label, 'method', test, 'This is the most effective method that she uses.'
            )) %}
            {% do mix.append(share_of('mix_' ~ method ~ '_' ~ name, label, 'method', test, 'Share of users.')) %}
        {% endfor %}
        {% set needs, is_known = [], 'true' if name == 'in_union' else 'knows_need_of_singles' %}
        {% for it in need_measures(name) %}{% do needs.append(dict(it, among=it.among ~ ' and ' ~ is_known)) %}{% endfor %}
        {% do tables.extend([
            dict(whole, name='use_' ~ name, title='Current use of contraception', measures=uses),
            dict(
                whole, name='mix_' ~ name, title='Method mix of users', measures=mix, groups=all_ages(),
                among=among ~ " and method <> 'none'"
            ),
            dict(whole, name='need_' ~ name, title='Need and demand for family planning', measures=needs),
        ]) %}
    {% endfor %}

    {% set endings = [] %}
    {% for reason, label in {
        'failure': 'Method failure', 'wanted_pregnancy': 'Wanted a pregnancy', 'other_fertility': 'Other fertility reason',
        'side_effects': 'Side effects or health', 'more_effective': 'Wanted a more effective method',
        'other_method_reason': 'Other method reason', 'other_reason': 'Other reason', 'any': 'Any reason',
        'switched': 'Switched method',
    }.items() %}
        {% do endings.append(listed(
            'discontinued_' ~ reason, label, 'share',
            'Chance that an episode ends so within twelve months, from a life table of competing reasons.', per_case=5
        )) %}
    {% endfor %}
    {{ return(tables + [{
        'name': 'discontinuation', 'title': 'Twelve-month discontinuation',
        'population': 'Episodes of use, 3 to 62 months before the interview',
        'groups': methods.items() | list + [('all_methods', 'All methods')], 'headline': ['all_methods'],
        'measures': endings + [listed('episodes', 'Episodes', 'number', 'Their weighted number.', per_case=5)],
    }]) }}
{% endmacro %}

{% macro need_measures(population) %}
    {{ return([
        share_of('unmet_spacing_' ~ population, 'Unmet, spacing', 'unmet_need', "= 'unmet_spacing'",
            'Uses no method, though she is at risk and wants to wait, or her pregnancy or last birth was mistimed.'),
        share_of('unmet_limiting_' ~ population, 'Unmet, limiting', 'unmet_need', "= 'unmet_limiting'",
            'Uses no method, though she is at risk and wants no more, or her pregnancy or last birth was unwanted.'),
        share_of('unmet_need_' ~ population, 'Unmet need', 'demand', "= 'unmet'", 'Unmet need for spacing or limiting.'),
        share_of('met_spacing_' ~ population, 'Met, spacing', 'unmet_need', "= 'using_spacing'",
            'Uses a method, and may want a child.'),
        share_of('met_limiting_' ~ population, 'Met, limiting', 'unmet_need', "= 'using_limiting'",
            'Uses a method, and wants no more children.'),
        share_of('demand_' ~ population, 'Total demand', 'demand', "<> 'none'", 'Met and unmet need.'),
        share_of('demand_satisfied_' ~ population, 'Demand satisfied', 'demand', "<> 'unmet'",
            'Users, over met and unmet need.', among="demand <> 'none'"),
        share_of('demand_satisfied_modern_' ~ population, 'Satisfied by modern methods', 'demand', "= 'modern'",
            'Users of modern methods, over met and unmet need.', among="demand <> 'none'"),
    ]) }}
{% endmacro %}
