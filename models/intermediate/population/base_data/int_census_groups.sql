{{ config(materialized='view') }}

-- One row per complete census, sex and five-year age group.
select
    census_id,
    sex,
    age_start - age_start % 5 as age_start,
    sum(population) as population
from {{ source('inputs', 'census_population') }}
where 'census ' || census_id not in (select owner from {{ ref('age_findings') }})
group by all
