-- One row per run that names a country and rate of the UN's, dated as a user's rate would be.
with runs as (
    select * from {{ ref('int_run_plans') }}
),

figures as (
    select * from {{ ref('int_country_figures') }}
)

select
    run_id,
    case when starts_with(measure, 'tfr') then 'tfr' else measure end as measure,
    -- In single years, a rate belongs to the middle of its five-year period, and migrants to all of it.
    year + unnest(case when step_years = 5 then [0] when measure like '%migrants%' then [0, 4] else [2] end)
        as year,
    sex,
    age_start,
    case when measure like '%migrants%' then value * migrant_scale else value end as value
from runs
inner join figures using (iso3)
where figures.year between base_year - 10 and end_year + 10 and measure in (
        case un_variant when 'medium' then 'tfr' else 'tfr_' || un_variant end,
        'fertility_percent', 'males_per_female_birth', 'e0_female', 'e0_male', 'mx',
        'net_migrants_per_year', 'migrants_per_year'
    )
