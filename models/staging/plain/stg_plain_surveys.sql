{% set columns = {
    'clusters': 'cluster_id', 'union': 'union_status', 'contraception': 'method',
    'amenorrhoea': 'is_amenorrhoeic', 'abstinence': 'is_abstaining', 'breastfeeding': 'is_breastfeeding',
    'sexual_activity': 'had_sex_last_month', 'months_since_sex': 'had_sex_last_3_months',
    'pregnancy': 'is_pregnant', 'parity': 'children_ever_born', 'ideal_children': 'ideal_children',
    'fertility_preference': 'fertility_preference', 'intention': 'intention of births',
    'pregnancy_intention': 'pregnancy_intention', 'unmet_need': 'unmet_need',
    'child_survival': 'is_alive and age_at_death_months', 'all_women_factor': 'factor_total'
} %}
-- The rows of stg_surveys for plain files.
select
    survey_id,
    is_ever_married_sample,
    map {{ columns }} as variables,
    map { 'clusters': 'If the sample is simple random, say so with --simple-random.' } as next_steps,
    map { 'clusters_restart': {{ why_clusters_restart('stratum or region') }} } as warnings
from {{ ref('stg_plain_samples') }}
where programme = 'plain'
