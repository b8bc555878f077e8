{{ config(materialized='view') }}
-- One row per row of region_shapes and survey that it applies to.
with given as (
    select
        *,
        region_shapes::varchar as row_id
    from {{ source('inputs', 'region_shapes') }} as region_shapes
),

regions as (
    select * from {{ ref('int_map_regions') }}
)

select distinct
    regions.survey_id,
    regions.dimension,
    regions.country,
    case when given.region is not null then regions.category end as category,
    {{ place_key('given.shape') }} as shape_key,
    given.boundary_set,
    case when given.survey_id is not null then 1 else 2 end as precedence,
    given.row_id
from given
inner join regions
    on
        given.dimension = regions.dimension
        and coalesce(given.survey_id = regions.survey_id, true)
        and coalesce(given.country = regions.country, true)
        and coalesce({{ place_key('given.region') }} = regions.region_key, true)
