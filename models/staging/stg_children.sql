{{ config(materialized='ephemeral', tags=['surveys']) }}
select * from {{ ref('stg_dhs_children') }}
union all by name
select * from {{ ref('stg_mics_children') }}
