{{ config(materialized='ephemeral') }}
{% set answers = [
    'union_status', 'method', 'is_breastfeeding', 'is_amenorrhoeic', 'is_abstaining', 'had_sex_last_month',
    'had_sex_last_3_months', 'is_pregnant', 'children_ever_born', 'ideal_children', 'fertility_preference',
    'unmet_need'
] %}
-- One row per pending survey, counting the answers that could be read.
with of_women as (
    select
        survey_id,
        {% for answer in answers -%}
        count({{ answer }}) as n_{{ answer }},
        {% endfor -%}
        min(cluster_id) < max(cluster_id) as has_clusters,
        count(factor_other) = 0 as is_ever_married_sample,
        count(factor_total) > 0 as has_total_factor,
        max(children_ever_born) as highest_parity,
        sum(children_ever_born) as births_reported
    from {{ ref('stg_women') }}
    group by all
),

of_births as (
    select
        survey_id,
        count(*) as births_listed,
        count(*) filter (where months_ago < 36) as recent_births,
        max(birth_index) as longest_history,
        bool_or(is_dated_in_days) as has_births_in_days,
        count(intention) as n_intention,
        count(is_alive) as n_is_alive,
        count(*) filter (where not is_alive) as deaths,
        count(age_at_death_months) as n_age_at_death
    from {{ ref('stg_births') }}
    group by all
),

birth_orders as (
    select
        survey_id,
        birth_index,
        count(*) as mothers
    from {{ ref('stg_births') }}
    group by all
),

of_histories as (
    select
        survey_id,
        -- In a whole history, few mothers have as many births as the one who has most.
        arg_max(mothers, birth_index) > greatest(0.02 * max(mothers), 10) as is_history_heaped
    from birth_orders
    group by all
),

of_pregnancies as (
    select
        survey_id,
        -- An extract can keep fewer columns of this history than of the births.
        count(*) filter (where outcome = 'live_birth' and months_ago < 36) as recent_live_outcomes,
        bool_or(is_dated_in_days) as has_pregnancies_in_days
    from {{ ref('stg_dhs_pregnancies') }}
    group by all
),

of_children as (
    select
        survey_id,
        count(still_breastfed) as n_still_breastfed,
        1 - count(still_breastfed) / count(*) as still_breastfed_unanswered
    from {{ source('raw', 'mics_children') }}
    where {{ is_pending() }} and cage < 36 and chweight > 0 and coalesce(interview_result, 1) = 1
    group by all
)

select
    surveys.programme,
    of_women.*,
    of_births.* exclude (survey_id),
    of_pregnancies.* exclude (survey_id),
    of_histories.is_history_heaped,
    of_children.n_still_breastfed,
    unanswered.* exclude (survey_id, breastfeeding_unanswered),
    coalesce(of_children.still_breastfed_unanswered, unanswered.breastfeeding_unanswered)
        as breastfeeding_unanswered
from {{ ref('pending_surveys') }} as surveys
inner join of_women using (survey_id)
inner join {{ ref('survey_unanswered') }} as unanswered using (survey_id)
left join of_births using (survey_id)
left join of_histories using (survey_id)
left join of_pregnancies using (survey_id)
left join of_children using (survey_id)
