{{ config(materialized='view') }}
-- One row per survey, category, population and method.
select * exclude (age_start) from {{ ref('int_method_mix') }}
where age_start = 0
