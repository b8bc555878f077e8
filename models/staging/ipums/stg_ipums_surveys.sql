-- The IPUMS-DHS rows of stg_surveys. Its women and births are read as plain files are.
select
    survey_id,
    is_ever_married_sample,
    lists_factors and not is_ever_married_sample as declares_all_women,
    true as has_dhs_country_code,
    map {
        'clusters': 'IDHSPSU',
        'union': 'MARSTAT',
        'contraception': 'FPMETHNOW',
        'amenorrhoea': 'PPAMENNOW',
        'abstinence': 'PPABSTAINNOW',
        'breastfeeding': 'BFEEDANYNOW',
        'sexual_activity': 'SEXACTIV4WK',
        'pregnancy': 'PREGNANT',
        'parity': 'CHEB',
        'ideal_children': 'IDEALKID',
        'child_survival': 'KIDALIVE_ALL and KIDAGEDIEDIMP_ALL',
        'all_women_factor': 'AWFACTT'
    } as variables
from {{ ref('stg_plain_samples') }}
where programme = 'IPUMS'
