{{ config(materialized='view') }}
-- One row per survey and check.
select
    survey_id,
    suite,
    check_name,
    rule,
    severity,
    result,
    unexpected_rows,
    checked_rows,
    observed
from {{ source('meta', 'check_results') }}
