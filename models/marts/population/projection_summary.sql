-- One row per run and year. Events are those of the step that starts then, per year.
with steps as (
    select * from {{ ref('int_projection_steps') }}
),

structure as (
    select * from {{ ref('int_age_structure') }}
),

rates as (
    select
        run_id,
        year,
        males_per_female_birth
    from {{ ref('int_run_rates') }}
),

runs as (
    select
        run_id,
        step_years,
        note
    from {{ ref('projections') }}
)

select
    run_id,
    year,
    population,
    female_population,
    male_population,
    steps.births / step_years as births,
    steps.deaths / step_years as deaths,
    aids_deaths / step_years as aids_deaths,
    net_migrants / step_years as net_migrants,
    1000 * steps.births / (step_years * (population + next_total) / 2) as crude_birth_rate_per_1000,
    1000 * steps.deaths / (step_years * (population + next_total) / 2) as crude_death_rate_per_1000,
    ln(next_total / population) / step_years as growth_rate,
    tfr,
    1000 * q1 as infant_mortality_per_1000,
    1000 * q5 as under_five_mortality_per_1000,
    e0_female,
    e0_male,
    (e0_female + males_per_female_birth * e0_male) / (1 + males_per_female_birth) as e0,
    median_age,
    dependency_ratio_per_100,
    hiv_prevalence,
    hiv_incidence,
    living_with_hiv,
    new_infections / step_years as new_infections,
    note
from steps
inner join structure using (run_id, year)
inner join rates using (run_id, year)
inner join runs using (run_id)
order by run_id, year
