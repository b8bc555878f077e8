-- The NSFG rows of stg_surveys. It asks nothing of amenorrhoea or abstinence.
select
    survey_id,
    true as declares_all_women,
    map {
        'clusters': 'sest and secu',
        'union': 'rmarital',
        'contraception': 'constat1',
        'breastfeeding': 'bfeedwks',
        'months_since_sex': 'sex3mo',
        'pregnancy': 'rcurpreg',
        'parity': 'parity',
        'intention': 'wantresp',
        'pregnancy_history': 'outcome, datend'
    } as variables
from {{ ref('pending_surveys') }}
where programme = 'NSFG'
