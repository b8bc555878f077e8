-- Each step's population is the last, plus births and net migrants, less deaths.
select
    run_id,
    year
from {{ ref('projection_summary') }}
window years as (partition by run_id order by year)
qualify abs(
        lead(population) over years - population
        - (lead(year) over years - year) * (births - deaths + net_migrants)
    ) > 1e-9 * population
