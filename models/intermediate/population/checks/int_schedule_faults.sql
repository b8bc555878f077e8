-- One row per pattern or schedule whose values cannot be right. Patterns may miss 100 by rounding.
with open_groups as (
    select * from {{ source('inputs', 'mortality_rates') }}
    qualify age_start = max(age_start) over (partition by run_id)
),

faults as (
    select
        run_id,
        'fertility_pattern' as table_name,
        min(source_file) as source_file,
        min(source_row) as source_row,
        'percent' as column_name,
        format('fertility_pattern sums to {:g} in {}. Make it sum to 100', sum(percent), year) as fault
    from {{ source('inputs', 'fertility_pattern') }}
    group by run_id, year
    having abs(sum(percent) - 100) > 0.5
    union all
    select
        run_id, 'migration_pattern', min(source_file), min(source_row), 'percent',
        format('migration_pattern sums to {:g}. Make it sum to 100 over both sexes', sum(percent))
    from {{ source('inputs', 'migration_pattern') }}
    group by run_id
    having abs(sum(percent) - 100) > 0.5
    union all
    select
        run_id, 'migration_pattern', source_file, source_row, 'age_start',
        format('migration_pattern has age {}. Give five-year groups: 0, 5, 10 and so on', age_start)
    from {{ source('inputs', 'migration_pattern') }}
    where age_start % 5 > 0
    union all
    select
        run_id, 'base_population', min(source_file), min(source_row), 'population',
        'base_population is zero at every age. Fill it in'
    from {{ source('inputs', 'base_population') }}
    group by run_id
    having sum(population) = 0
    union all
    select
        run_id, 'mortality_rates', source_file, source_row, 'mx',
        format('no {}s die in the open group {}+ in {}. Give it a rate above zero', sex, age_start, year)
    from open_groups
    where mx = 0
)

select
    * exclude (fault),
    'error' as severity,
    concat('In run ', run_id, ', ', fault, '.') as message
from faults
