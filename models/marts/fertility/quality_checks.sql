{{ config(materialized='view') }}
-- One row per finding. A row that the first release stored has only the columns up to observed.
select
    survey_id,
    suite,
    check_name,
    rule,
    severity,
    result,
    unexpected_rows,
    checked_rows,
    observed,
    case
        when survey_id is not null then 'survey'
        when run_id is not null then 'run'
        when analysis_id is not null then 'analysis'
        else 'input'
    end as subject,
    coalesce(message, rule || ' Found: ' || observed) as message,
    next_step,
    coalesce(is_overruled, false) as is_overruled,
    run_id,
    analysis_id,
    table_name,
    source_file,
    source_row,
    column_name
from {{ source('meta', 'check_results') }}
