{{ config(materialized='scratch') }}
-- One row per analysis whose projection run covers its year, with the run's figures for that year.
with with_users as (
    select distinct
        run_id,
        year
    from {{ ref('family_planning_years') }}
    where users is not null
)

select
    analysis_id,
    run_id,
    year,
    people.women_15_49 as run_women,
    people.women_15_44 as run_women_15_44,
    people.births as run_births,
    determinants.share_in_union,
    with_users.run_id is not null as has_run_use
from {{ source('inputs', 'cost_analyses') }}
inner join {{ ref('int_run_people') }} as people using (run_id, year)
left join {{ ref('projected_determinants') }} as determinants using (run_id, year)
left join with_users using (run_id, year)
