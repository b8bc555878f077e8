{{ config(materialized='table') }}

-- One row per run and step, with the step's rates, but for those by age.
with assumptions as (
    select
        *,
        lead(hiv_prevalence) over (partition by run_id order by year) as next_hiv_prevalence
    from {{ ref('int_yearly_assumptions') }}
)

select
    run_id,
    year,
    case when determinants.run_id is null then assumptions.tfr else determinants.tfr end as tfr,
    coalesce(males_per_female_birth, 1.05) as males_per_female_birth,
    coalesce(net_migrants_per_year, 0) as net_migrants_per_year,
    e0_female,
    e0_male,
    hiv_prevalence,
    next_hiv_prevalence,
    coalesce(art_coverage, 0) as art_coverage,
    coalesce(pmtct_coverage, art_coverage, 0) as pmtct_coverage
from assumptions
inner join {{ ref('int_projected_runs') }} using (run_id)
left join {{ ref('projected_determinants') }} as determinants using (run_id, year)
where year <= end_year
