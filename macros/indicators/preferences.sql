{% macro preference_tables() %}
    {{ return([
        {
            'name': 'wishes', 'title': 'Desire for more children', 'population': 'Women in union',
            'groups': five_year_groups() + all_ages(), 'headline': [''], 'among': 'is_in_union',
            'figures': ['use_in_union'],
            'measures': [
                share_of('want_soon', 'Another soon', 'fertility_preference', "= 'soon'",
                    'Wants a child within two years.'),
                share_of('want_later', 'Another later', 'fertility_preference', "= 'later'",
                    'Wants a child after two years or more.'),
                share_of('want_unsure_when', 'Another, unsure when', 'fertility_preference', "= 'unsure_when'",
                    'Wants a child, and does not say when.'),
                share_of('want_undecided', 'Undecided', 'fertility_preference', "= 'undecided'",
                    'Has not decided whether to have a child.'),
                share_of('want_no_more_not_sterilized', 'No more', 'fertility_preference', "= 'no_more'",
                    'Wants no more children, and is not sterilized.'),
                share_of('want_sterilized', 'Sterilized', 'fertility_preference', "= 'sterilized'",
                    'She or her partner is sterilized.'),
                share_of('want_declared_infecund', 'Declared infecund', 'fertility_preference', "= 'infecund'",
                    'Says that she cannot conceive.'),
                share_of('want_missing', 'Missing', 'fertility_preference', "= 'missing'", 'Gave no answer.'),
                share_of('want_no_more', 'No more, or sterilized', 'fertility_preference', "in ('no_more', 'sterilized')",
                    'Wants no more children, or is sterilized.'),
            ],
        },
        {
            'name': 'ideal_children', 'title': 'Ideal number of children', 'population': 'Women who gave a number',
            'groups': five_year_groups() + all_ages(), 'headline': [''], 'figures': ['parity'],
            'measures': [
                mean_of('ideal_children', 'Mean ideal number', 'ideal_children', 'children',
                    'Mean of the answers that are numbers.'),
            ],
        },
        {
            'name': 'planning_status', 'title': 'Fertility planning status',
            'population': "Recent births and current pregnancies, by the mother's age at the birth",
            'groups': [('under_20', 'Under 20', 15, 19)] + five_year_groups()[1:] + all_ages(), 'headline': [''],
            'cases': 'births', 'figures': ['intentions'],
            'measures': [
                share_of('births_wanted_then', 'Wanted then', 'intention', "= 'then'", 'Wanted when it was conceived.'),
                share_of('births_wanted_later', 'Wanted later', 'intention', "= 'later'", 'Wanted, but later.'),
                share_of('births_unwanted', 'Not wanted', 'intention', "= 'not_at_all'", 'Not wanted at any time.'),
                share_of('births_intention_missing', 'Missing', 'intention', "= 'missing'", 'The mother gave no answer.'),
            ],
        },
        {
            'name': 'wanted_fertility', 'title': 'Wanted fertility', 'population': 'All women, in the last three years',
            'groups': all_ages(), 'headline': [''],
            'measures': [
                listed('wanted_tfr', 'Wanted total fertility rate', 'children',
                    'The TFR without births conceived when she had her ideal number of living children.', none),
            ],
        },
    ]) }}
{% endmacro %}
