-- One row per run whose own row, or whose assumptions, cannot be followed.
with runs as (
    select * from {{ ref('int_run_plans') }}
),

assumptions as (
    select * from {{ ref('int_given_assumptions') }}
),

levels as (
    select family as life_table_family, 'e0_' || sex as assumption, min(e0_level) as lowest, max(e0_level) as highest
    from {{ source('inputs', 'model_life_tables') }}
    group by all
),

faults as (
    select
        run_id, 'projection_runs' as table_name, source_file, source_row, 'end_year' as column_name,
        format('end_year {} is not one or more whole steps of {} after base_year {}', end_year, step_years, base_year)
            as fault
    from runs
    where end_year <= base_year or (end_year - base_year) % step_years != 0
    union all
    select
        run_id, 'projection_runs', source_file, source_row, 'census_year',
        format('the census of {} is over five years from mid-{}. Start the run nearer to it', census_year, base_year)
    from runs
    where abs(years_since_census) > 5.01
    union all
    select
        run_id, 'projection_runs', source_file, source_row, 'life_table_family',
        concat(
            'model_life_tables has no family ', life_table_family, '. Import it, or name one of ',
            (select string_agg(distinct life_table_family, ', ' order by life_table_family) from levels)
        )
    from runs
    where mortality_source = 'model_life_table' and exists (select 1 from levels)
        and life_table_family not in (select life_table_family from levels)
    union all
    select
        run_id, 'projection_assumptions', assumptions.source_file, assumptions.source_row, assumption,
        format(
            'the life expectancy {} of {:g} in {} is outside {}, from {:g} to {:g}. Correct it, or give mortality_rates',
            assumption, value, year, coalesce('the tables of ' || life_table_family, 'the built-in standard'),
            coalesce(lowest, 20), coalesce(highest, 90)
        )
    from assumptions
    inner join runs using (run_id)
    left join levels using (life_table_family, assumption)
    where assumption in ('e0_female', 'e0_male') and case mortality_source
        when 'model_life_table' then value not between lowest and highest
        when 'brass_logit' then value not between 20 and 90
    end
    union all
    select
        run_id, 'projection_assumptions', assumptions.source_file, assumptions.source_row, assumption,
        format('both tfr in {} and contraceptive_prevalence set fertility after the base year. Keep one', year)
    from assumptions
    inner join runs using (run_id)
    where assumption = 'tfr' and year > base_year and fertility_source = 'contraceptive_prevalence'
)

select
    * exclude (fault),
    'error' as severity,
    concat('In run ', run_id, ', ', fault, '.') as message
from faults
