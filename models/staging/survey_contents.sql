{{ config(materialized='ephemeral') }}
{% set answers = [
    'union_status', 'method', 'is_breastfeeding', 'is_amenorrhoeic', 'is_abstaining', 'had_sex_last_month',
    'had_sex_last_3_months', 'is_pregnant', 'pregnancy_intention', 'children_ever_born', 'ideal_children',
    'fertility_preference', 'unmet_need', 'factor_total', 'last_amenorrhoea_months', 'is_menopausal'
] %}
-- One row per pending survey, counting the answers that could be read.
with last_births as (
    select
        woman_key,
        months_ago
    from {{ ref('stg_births') }}
    where birth_index = 1
),

of_women as (
    select
        survey_id,
        {% for answer in answers -%}
        count({{ answer }}) as n_{{ answer }},
        {% endfor -%}
        -- Of the women asked about contraception, the share not asked what must be known beside it.
        {% for answer in ['had_sex_last_month', 'had_sex_last_3_months'] -%}
        avg(({{ answer }} is null)::integer)
        filter (where method is not null and (union_status <> 'never' or children_ever_born > 0))
            as {{ answer }}_unanswered,
        {% endfor -%}
        avg((is_amenorrhoeic is null)::integer) filter (where method is not null and months_ago < 24)
            as amenorrhoea_unanswered,
        bool_or(is_pregnant) as has_pregnant_women,
        min(cluster_id) < max(cluster_id) as has_clusters
    from {{ ref('stg_women') }}
    left join last_births using (woman_key)
    group by all
),

of_births as (
    select
        survey_id,
        count(*) filter (where months_ago < 36) as recent_births,
        bool_or(is_dated_in_days) as has_births_in_days,
        count(intention) as n_intention,
        count(is_alive) as n_is_alive,
        count(*) filter (where not is_alive) as deaths,
        count(age_at_death_months) as n_age_at_death
    from {{ ref('stg_births') }}
    group by all
),

of_pregnancies as (
    select
        survey_id,
        count(*) filter (where outcome = 'live_birth' and months_ago < 36) as recent_live_outcomes,
        bool_or(is_dated_in_days) as has_pregnancies_in_days
    from {{ ref('stg_pregnancies') }}
    group by all
),

of_children as (
    select
        survey_id,
        count(is_breastfed) as n_is_breastfed
    from {{ ref('stg_children') }}
    group by all
)

select * from of_women
left join of_births using (survey_id)
left join of_pregnancies using (survey_id)
left join of_children using (survey_id)
