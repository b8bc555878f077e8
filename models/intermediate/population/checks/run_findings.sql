{{ config(materialized='view') }}

-- One row per input of a run that cannot be followed. A fault is a pair: what was seen, and the next step.
with runs as (
    select * from {{ ref('int_run_plans') }}
),

levels as (
    select
        family as life_table_family,
        'e0_' || sex as assumption,
        min(e0_level) as lowest,
        max(e0_level) as highest
    from {{ source('inputs', 'model_life_tables') }}
    group by all
),

families as (
    select list(distinct life_table_family order by life_table_family) as families from levels
),

faults as (
    select
        run_id,
        {{ row_finding('projection_runs', 'run_id') }},
        unnest([
            case
                when end_year <= base_year or (end_year - base_year) % step_years != 0
                    then [
                            format('end_year {} is not one or more whole steps of {}', end_year, step_years),
                            format('Count them from {}.', base_year)
                        ]
            end,
            case
                when abs(years_since_census) > 5.01
                    then [
                            format('the census of {} is over five years from mid-{}', census_year, base_year),
                            'Start the run nearer.'
                        ]
            end,
            case
                when mortality_source = 'model_life_table' and not list_contains(families, life_table_family)
                    then [
                            'model_life_tables has no family ' || life_table_family,
                            'Import it, or name one of ' || array_to_string(families, ', ') || '.'
                        ]
            end,
            case
                when country is not null and iso3 is null
                    then ['the UN has no rates for ' || country, 'Leave the country out and give your own.']
                when iso3 is not null and base_year not between 1990 and 2050
                    then ['the UN has no population for ' || base_year, 'Start from 1990 to 2050.']
                when base_source = 'un' and years_since_census != 0
                    then ['a census is dated but not given', 'Give its base_population, or no date.']
            end
        ]) as fault
    from runs
    cross join families
    union all
    select
        run_id,
        'projection_assumptions' as table_name,
        given.source_file,
        given.source_row,
        assumption as column_name,
        'error' as severity,
        case
            when assumption in ('e0_female', 'e0_male') and case mortality_source
                    when 'model_life_table' then value not between lowest and highest
                    when 'brass_logit' then value not between 20 and 90
                end
                then [
                        format(
                            'the life expectancy {} of {:g} in {} is outside {}, from {:g} to {:g}',
                            assumption, value, year,
                            coalesce('the tables of ' || life_table_family, 'the built-in standard'),
                            coalesce(lowest, 20), coalesce(highest, 90)
                        ),
                        'Correct it, or give mortality_rates.'
                    ]
            when assumption in ('tfr', 'share_need_met') and year > base_year and rival is not null
                then [
                        format(
                            'both {} in {} and {} set fertility after the base year', assumption, year, rival
                        ),
                        'Keep one.'
                    ]
        end as fault
    from {{ ref('int_given_assumptions') }} as given
    inner join runs using (run_id)
    left join levels using (life_table_family, assumption)
    left join (values ('contraceptive_prevalence'), ('share_need_met')) as goals (rival)
        on list_contains(later_assumptions, rival) and rival != assumption
    -- Patterns may miss 100 by rounding.
    {% for table, part in [
        ('fertility_pattern', "' in ' || year"), ('migration_pattern', "' over both sexes'")
    ] %}
    union all
    select
        run_id,
        {{ row_finding(table, 'percent', grouped=true) }},
        [format('{{ table }} sums to {:g}{}', sum(percent), {{ part }}), 'Make it sum to 100.'] as fault
    from {{ source('inputs', table) }}
    group by run_id, {{ part }}
    having abs(sum(percent) - 100) > 0.5
    {% endfor %}
    {% for table in ['migration_pattern', 'migration_by_age'] %}
    union all
    select
        run_id,
        {{ row_finding(table, 'age_start') }},
        ['{{ table }} has age ' || age_start, 'Give five-year groups: 0, 5, 10 and so on.'] as fault
    from {{ source('inputs', table) }}
    where age_start % 5 > 0
    {% endfor %}
    union all
    select
        run_id,
        {{ row_finding('base_population', 'population', grouped=true) }},
        ['base_population is zero at every age', 'Fill it in.'] as fault
    from {{ source('inputs', 'base_population') }}
    group by run_id
    having sum(population) = 0
    union all
    select
        run_id,
        {{ row_finding('mortality_rates', 'mx') }},
        [format('no {}s die in the open group {}+ in {}', sex, age_start, year), 'Give it a rate above zero.']
            as fault
    from {{ source('inputs', 'mortality_rates') }}
    qualify age_start = max(age_start) over (partition by run_id) and mx = 0
)

select
    * exclude (fault),
    concat('In run ', run_id, ', ', fault[1], '.') as message,
    fault[2] as next_step
from faults
where fault is not null
