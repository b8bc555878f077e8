-- One row per pattern or schedule whose values cannot be right. Patterns may miss 100 by rounding.
select
    run_id,
    {{ problem_of_group('fertility_pattern', 'percent', 'error') }},
    format('fertility_pattern sums to {:g} in {}. Make it sum to 100', sum(percent), year) as fault
from {{ source('inputs', 'fertility_pattern') }}
group by run_id, year
having abs(sum(percent) - 100) > 0.5
union all
select
    run_id,
    {{ problem_of_group('migration_pattern', 'percent', 'error') }},
    format('migration_pattern sums to {:g}. Make it sum to 100 over both sexes', sum(percent)) as fault
from {{ source('inputs', 'migration_pattern') }}
group by run_id
having abs(sum(percent) - 100) > 0.5
{% for table in ['migration_pattern', 'migration_by_age'] %}
union all
select
    run_id,
    {{ problem(table, 'age_start', 'error') }},
    format('{{ table }} has age {}. Give five-year groups: 0, 5, 10 and so on', age_start) as fault
from {{ source('inputs', table) }}
where age_start % 5 > 0
{% endfor %}
union all
select
    run_id,
    {{ problem_of_group('base_population', 'population', 'error') }},
    'base_population is zero at every age. Fill it in' as fault
from {{ source('inputs', 'base_population') }}
group by run_id
having sum(population) = 0
union all
select
    run_id,
    {{ problem('mortality_rates', 'mx', 'error') }},
    format('no {}s die in the open group {}+ in {}. Give it a rate above zero', sex, age_start, year) as fault
from {{ source('inputs', 'mortality_rates') }}
qualify age_start = max(age_start) over (partition by run_id) and mx = 0
