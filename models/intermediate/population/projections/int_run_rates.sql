{{ config(materialized='table') }}

-- One row per run and step, with the step's rates, but for those by age.
with runs as (
    select * from {{ ref('int_projected_runs') }}
),

assumptions as (
    select
        *,
        lead(hiv_prevalence) over by_year as next_hiv_prevalence,
        first(contraceptive_prevalence) over by_year as base_prevalence,
        first(contraceptive_effectiveness) over by_year as base_effectiveness
    from {{ ref('int_yearly_assumptions') }}
    window by_year as (partition by run_id order by year)
),

-- Bongaarts: with the other indices unchanged, fertility is proportional to Cc.
indices as (
    select
        assumptions.*,
        case when starts_from_survey then survey_prevalence else base_prevalence end as known_prevalence,
        {{ index_of_contraception('contraceptive_prevalence', 'contraceptive_effectiveness') }} as cc,
        {{ index_of_contraception('known_prevalence', 'base_effectiveness') }} as known_cc,
        case
            when fertility_source != 'contraceptive_prevalence' then 1
            when cc > 0 and known_cc > 0 then cc / known_cc
        end as fertility_ratio
    from assumptions
    inner join runs using (run_id)
    where year <= end_year
)

select
    run_id,
    year,
    tfr * fertility_ratio as tfr,
    coalesce(males_per_female_birth, 1.05) as males_per_female_birth,
    coalesce(net_migrants_per_year, 0) as net_migrants_per_year,
    e0_female,
    e0_male,
    hiv_prevalence,
    next_hiv_prevalence,
    coalesce(art_coverage, 0) as art_coverage,
    coalesce(pmtct_coverage, art_coverage, 0) as pmtct_coverage
from indices
