-- The MICS rows of stg_surveys.
select
    survey_id,
    49 as gfr_age_end,
    24 as amenorrhoea_months_known,
    true as has_childrens_file,
    true as asks_intention_of_last_birth_only,
    24 as intention_months,
    map {
        'clusters': 'HH1',
        'union': 'MSTATUS',
        'contraception': 'CP3A onward, or CP4A in MICS6',
        'amenorrhoea': 'MN23, or MN35 in MICS6',
        'breastfeeding': 'BD3 in ch.sav, or BF2 in MICS4, for nine children in ten',
        'sexual_activity': 'SB3U, or SB2U in MICS6',
        'months_since_sex': 'SB3U, or SB2U in MICS6',
        'pregnancy': 'CP1',
        'parity': 'CEB',
        'fertility_preference': 'UN6 and UN7, or UN7 and UN8 in MICS6',
        'intention': 'DB1, or DB2 in MICS6',
        'pregnancy_intention': 'UN2',
        'unmet_need': 'WDOM and the modules UN and DB, from which it is computed',
        'child_survival': 'BH5 and BH9C in bh.sav'
    } as variables,
    map {
        'warn_education': 'Education (welevel) has no labels. Its codes from ' || unlabelled_no_education
        || ' were read as none, primary, secondary and higher; check that against the questionnaire.'
    } as warnings
from {{ ref('stg_mics_samples') }}
