{{ config(materialized='view') }}
-- One row per indicator.
select
    indicator,
    concat(table_title, ': ', column_label, case when group_name <> '' then ', ' || row_label end) as label,
    unit,
    population,
    definition,
    chapter,
    table_name,
    table_title,
    row_label,
    row_order,
    column_label,
    measure_id as column_order,
    is_headline,
    per_case as unweighted_per_case
from {{ ref('int_indicator_definitions') }}
