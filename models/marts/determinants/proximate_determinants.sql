-- One row per survey, category and variant.
select * exclude (is_own_last_age) from {{ ref('int_indices') }}
where is_own_last_age
