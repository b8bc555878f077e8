{{ config(materialized='scratch') }}
-- One row per replicate and variant. The view proximate_determinants applies the same macro.
with inputs as (
    select * from {{ ref('int_determinant_inputs') }}
)

{{ bongaarts_model('inputs') }}
