{{ config(materialized='scratch') }}
-- One row per problem in the inputs of the analyses, with the analysis that it concerns.
select * from {{ ref('int_analysis_findings') }}
union all
select * from {{ ref('int_region_findings') }}
union all
select * from {{ ref('int_result_findings') }}
union all
select * from {{ ref('int_method_findings') }}
union all
select * from {{ ref('int_price_findings') }}
