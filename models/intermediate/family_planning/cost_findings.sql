{{ config(materialized='table') }}
-- One row per input row that is wrong, or doubtful, beside the other rows and the surveys.
select * from {{ ref('int_analysis_findings') }}
union all
select * from {{ ref('int_region_findings') }}
union all
select * from {{ ref('int_price_findings') }}
union all
select * from {{ ref('int_gap_findings') }}
union all by name
{{ rows_of_totals(
    'analysis_regions', 'region', 'analysis_id', 'coalesce(women_15_49, population, nonusers_at_risk)'
) }}
