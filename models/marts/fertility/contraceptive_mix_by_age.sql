{{ config(materialized='view') }}
-- One row per survey, category, population, age band and method.
select * from {{ ref('int_method_mix') }}
where age_start > 0
