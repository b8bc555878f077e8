{{ config(materialized='scratch') }}
-- One row per replicate, variant and last age. The view int_indices applies the same macro.
with inputs as (
    select * from {{ ref('int_determinant_inputs') }}
)

{{ bongaarts_model('inputs') }}
