{{ config(materialized='table') }}
-- One row per input row that is wrong, or doubtful, beside the other rows and the surveys.
select
    table_name,
    source_file,
    source_row,
    column_name,
    severity,
    message
from {{ ref('int_cost_findings') }}
union all
{{ rows_of_totals(
    'analysis_regions', 'region', 'analysis_id', 'coalesce(women_15_49, population, nonusers_at_risk)'
) }}
