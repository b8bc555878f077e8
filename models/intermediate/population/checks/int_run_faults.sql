-- One row per setting of a run that cannot be followed.
with runs as (
    select * from {{ ref('int_run_plans') }}
),

families as (
    select list(distinct family order by family) as families from {{ source('inputs', 'model_life_tables') }}
)

select
    run_id,
    {{ problem('projection_runs', 'end_year', 'error') }},
    format('end_year {} is not one or more whole steps of {} after {}', end_year, step_years, base_year)
        as fault
from runs
where end_year <= base_year or (end_year - base_year) % step_years != 0
union all
select
    run_id,
    {{ problem('projection_runs', 'census_year', 'error') }},
    format('the census of {} is over five years from mid-{}. Start the run nearer', census_year, base_year)
        as fault
from runs
where abs(years_since_census) > 5.01
union all
select
    run_id,
    {{ problem('projection_runs', 'country', 'error') }},
    case
        when country is not null and iso3 is null
            then format('the UN has no rates for {}. Leave the country out and give your own', country)
        when iso3 is not null and base_year not between 1990 and 2050
            then format('the UN''s populations run from 1990 to 2050, not to {}. Start within them', base_year)
        when base_source = 'un' and years_since_census != 0
            then 'a census date is given, but the UN''s population is of 1 July. Give base_population, or no date'
    end as fault
from runs
where fault is not null
union all
select
    run_id,
    {{ problem('projection_runs', 'life_table_family', 'error') }},
    concat(
        'model_life_tables has no family ', life_table_family, '. Import it, or name one of ',
        array_to_string(families, ', ')
    ) as fault
from runs
cross join families
where mortality_source = 'model_life_table' and not list_contains(families, life_table_family)
