{{ config(materialized='view') }}
-- One row per survey and region, and per shape that is in none of its regions.
with shapes as (
    select
        country,
        boundary_set,
        name as shape,
        -- An import writes each as a MultiPolygon with no spaces, so their polygons join as text.
        regexp_extract(geometry, '\[(.*)\]', 1) as polygons
    from {{ source('inputs', 'boundaries') }}
    where country in (select country from {{ ref('int_map_regions') }})
)

select
    survey_id,
    dimension,
    category,
    category_order,
    string_agg(shape, ' | ' order by shape) as shapes,
    (category is null or count(shape) = 0) and not bool_or(is_given) as is_unmatched,
    boundary_set,
    boundary_year,
    '{"type":"MultiPolygon","coordinates":[' || string_agg(polygons, ',' order by shape) || ']}' as geojson
from {{ ref('int_region_shapes') }}
left join shapes using (country, boundary_set, shape)
group by
    survey_id, dimension, category, category_order, boundary_set, boundary_year,
    case when category is null then shape end
