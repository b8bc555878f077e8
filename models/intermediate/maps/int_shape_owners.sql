-- One row per survey, breakdown, boundary set and shape that a name or an imported row lays claim to.
-- Rows come before a shape's name, and that before its other names. A tie gives it to no region.
with regions as (
    select * from {{ ref('int_map_regions') }}
),

given as (
    select * from {{ ref('int_given_shapes') }}
),

shapeless as (
    select * from given
    where shape_key is null and boundary_set is null
),

spellings as (
    select
        country,
        boundary_set,
        name as shape,
        unnest(list_prepend(name, string_split(coalesce(other_names, name), '|'))) as spelling
    from {{ source('inputs', 'boundaries') }}
    where country in (select country from regions)
),

shape_keys as (
    select
        country,
        boundary_set,
        shape,
        {{ place_key('spelling') }} as shape_key,
        bool_or(spelling = shape) as is_own_name
    from spellings
    group by all
),

by_name as (
    select
        survey_id,
        dimension,
        boundary_set,
        shape,
        category,
        case when is_own_name then 3 else 4 end as precedence
    from regions
    inner join shape_keys on regions.country = shape_keys.country and region_key = shape_key
    anti join shapeless using (survey_id, dimension, category)
    -- A breakdown by number of births is no map of numbered districts.
    where region_key <> '' and (dimension = 'region' or regexp_matches(region_key, '\pL'))
    qualify count(*) over (partition by survey_id, dimension, boundary_set, category order by precedence) = 1
),

claims as (
    select * from by_name
    union all by name
    select
        survey_id,
        dimension,
        shape_keys.boundary_set,
        shape,
        given.category,
        precedence
    from given
    inner join shape_keys using (country, shape_key)
    where is_own_name
),

first_claims as (
    select * from claims
    qualify precedence = min(precedence) over (partition by survey_id, dimension, boundary_set, shape)
)

select
    survey_id,
    dimension,
    boundary_set,
    shape,
    count(distinct coalesce(first_claims.category, '')) > 1 as is_contested,
    case when not is_contested then min(first_claims.category) end as category,
    min(precedence) <= 2 as is_given
from first_claims
group by survey_id, dimension, boundary_set, shape
