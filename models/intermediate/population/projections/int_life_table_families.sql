{{ config(materialized='view') }}

-- One row per complete family of model life tables and sex, with a list of death rates for each level.
with levels as (
    select
        family,
        sex,
        e0_level,
        list(age order by age) as ages,
        list(mx order by age) as mx
    from {{ source('inputs', 'model_life_tables') }}
    where 'family ' || family not in (select owner from {{ ref('age_findings') }})
    group by family, sex, e0_level
)

select
    family,
    sex,
    ages,
    list(e0_level order by e0_level) as levels,
    list(mx order by e0_level) as mx
from levels
group by family, sex, ages
