{{ config(materialized='scratch', tags=['surveys']) }}
select * from {{ ref('stg_dhs_women') }}
union all by name
select * from {{ ref('stg_mics_women') }}
