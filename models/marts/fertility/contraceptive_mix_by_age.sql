{{ config(materialized='view') }}
-- One row per survey, category, population, age band and method.
select * exclude (share_of_women_se, share_of_users_se) from {{ ref('int_method_mix') }}
where age_start > 0
