{{ config(materialized='view') }}
-- One row per survey with regions or shapes left over, and per row of region_shapes that cannot be used.
with matches as (
    select * from {{ ref('int_region_shapes') }}
),

given as (
    select
        *,
        region_shapes::varchar as row_id
    from {{ source('inputs', 'region_shapes') }} as region_shapes
),

left_over as (
    select
        survey_id,
        dimension,
        boundary_set,
        shape is null as are_regions,
        list_sort(list(coalesce(shape, category))) as names
    from matches
    where (shape is null or category is null) and not is_given
    group by all
),

tried as (
    select
        applied.row_id,
        count(matches.shape) > 0 as has_shape,
        min(matches.survey_id) filter (where matches.is_contested) as contested_in,
        bool_or(applied.boundary_set in (select used.boundary_set from matches as used)) as has_set
    from {{ ref('int_given_shapes') }} as applied
    left join matches
        on
            applied.survey_id = matches.survey_id
            and applied.dimension = matches.dimension
            and applied.shape_key = {{ place_key('matches.shape') }}
    group by all
),

faults as (
    select
        given.*,
        case
            when tried.row_id is null then 'region'
            when given.boundary_set is not null and not has_set then 'boundary_set'
            when given.shape is not null and (contested_in is not null or not has_shape) then 'shape'
        end as column_name,
        contested_in
    from given
    left join tried using (row_id)
)

select
    'boundaries' as table_name,
    null::varchar as source_file,
    null::integer as source_row,
    null::varchar as column_name,
    'unmatched_' || case when are_regions then 'regions' else 'shapes' end as check_name,
    'warning' as severity,
    concat(
        survey_id,
        case when dimension <> 'region' then ' by ' || dimension end,
        case when are_regions then ' has no shape in ' else ' has no region for shapes of ' end,
        boundary_set,
        -- An export cuts off what follows "such as": a category of the user's may be one woman's.
        case when dimension <> 'region' then ', such as ' when are_regions then ' for ' else ': ' end,
        array_to_string(names[1:40], ', '),
        case when len(names) > 40 then ' and ' || (len(names) - 40) || ' more, in region_boundaries' end,
        '.'
    ) as message,
    'Pair them in `fertility template region_shapes`.' as next_step
from left_over
union all
select
    'region_shapes' as table_name,
    source_file,
    source_row,
    column_name,
    'region_shapes.' || column_name as check_name,
    case when contested_in is not null then 'error' else 'warning' end as severity,
    case
        when contested_in is not null
            then 'in ' || contested_in || ', another row gives ' || shape || ' to another region.'
        when column_name = 'shape' then 'the boundaries in use have no shape ' || shape || '.'
        when column_name = 'boundary_set' then 'no survey is drawn with a set ' || boundary_set || '.'
        else concat('no survey ', survey_id || ' ', 'with boundaries has the ', dimension, ' ' || region, '.')
    end as message,
    case
        when contested_in is not null then 'Keep one of them, or give each its survey_id.'
        else 'The row is not used. The table region_boundaries has the names.'
    end as next_step
from faults
where column_name is not null
