{{ config(materialized='view') }}
-- One row per survey, breakdown and shape of the set that it is drawn with, and per region with no shape.
with regions as (
    select * from {{ ref('int_map_regions') }}
),

given as (
    select * from {{ ref('int_given_shapes') }}
),

owners as (
    select * from {{ ref('int_shape_owners') }}
),

boundaries as (
    select
        country,
        boundary_set,
        year,
        name as shape
    from {{ source('inputs', 'boundaries') }}
),

breakdowns as (
    select
        survey_id,
        dimension,
        country,
        year,
        count(*) as region_count
    from regions
    group by all
),

sets as (
    select
        country,
        boundary_set,
        max(year) as boundary_year,
        count(*) as shape_count
    from boundaries
    group by all
),

fits as (
    select
        survey_id,
        dimension,
        boundary_set,
        count(distinct category) as regions_drawn,
        count(category) as shapes_used,
        bool_or(is_given) as has_rows
    from owners
    group by all
),

named_sets as (
    select
        survey_id,
        dimension,
        boundary_set,
        min(precedence) as precedence
    from given
    group by all
),

chosen as (
    select
        survey_id,
        dimension,
        country,
        boundary_set,
        boundary_year,
        coalesce(regions_drawn, 0) as drawn,
        2 * drawn > region_count as fits_most
    from breakdowns
    inner join sets using (country)
    left join fits using (survey_id, dimension, boundary_set)
    left join named_sets using (survey_id, dimension, boundary_set)
    where dimension = 'region' or fits_most or has_rows or precedence is not null
    qualify row_number() over (
            partition by survey_id, dimension
            order by
                precedence asc nulls last,
                -- Regions are redrawn under their old names. Fieldwork may span two years.
                coalesce(fits_most and abs(boundary_year - year) <= 1, false) desc,
                drawn desc,
                abs((shape_count - coalesce(shapes_used, 0)) - (region_count - drawn)) asc,
                abs(boundary_year - year) asc nulls last,
                boundary_set asc
        ) = 1
),

shapes as (
    select
        survey_id,
        dimension,
        chosen.boundary_set,
        shape,
        category,
        coalesce(is_given, false) as is_given,
        coalesce(is_contested, false) as is_contested
    from chosen
    inner join boundaries using (country, boundary_set)
    left join owners using (survey_id, dimension, boundary_set, shape)
),

shapeless as (
    select distinct
        survey_id,
        dimension,
        category
    from given
    where shape_key is null and boundary_set is null
)

select
    survey_id,
    dimension,
    chosen.country,
    chosen.boundary_set,
    chosen.boundary_year,
    category,
    regions.category_order,
    shapes.shape,
    coalesce(shapes.is_given, shapeless.survey_id is not null) as is_given,
    coalesce(shapes.is_contested, false) as is_contested
from regions
full join shapes using (survey_id, dimension, category)
left join shapeless using (survey_id, dimension, category)
inner join chosen using (survey_id, dimension)
