{{ config(materialized='view') }}

-- One row per year of each run that names a country, with the UN's own totals.
with totals as (
    select
        iso3 as country,
        {% for path in ['medium', 'low', 'high', 'lower80', 'upper80', 'lower95', 'upper95'] -%}
        max(value) filter (measure = 'total_{{ path }}') as un_{{ path }},
        {% endfor -%}
        year
    from {{ ref('int_country_figures') }}
    where starts_with(measure, 'total_')
    group by iso3, year
)

select
    run_id,
    country,
    year,
    population,
    totals.* exclude (country, year),
    population / un_medium - 1 as relative_difference
from {{ ref('projection_summary') }}
inner join {{ ref('projections') }} using (run_id)
left join totals using (country, year)
where country is not null
