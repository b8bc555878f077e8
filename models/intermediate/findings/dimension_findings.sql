{{ config(materialized='view') }}
-- One row per fault in the names of the user's breakdowns, or in a crossing of two.
with definitions as (
    {% for table in ['breakdowns', 'crossed_breakdowns', 'wealth_indices'] -%}
    select
        '{{ table }}' as table_name,
        dimension,
        source_file,
        source_row
    from {{ source('inputs', table) }}
    {{ 'union all' if not loop.last }}
    {% endfor %}
),

loaded as (
    select survey_id from {{ source('raw', 'surveys') }}
),

names as (
    select
        *,
        case
            when {{ is_reserved('dimension') }} then dimension || ' is the name of a built-in breakdown.'
            when count(distinct table_name || dimension) over (partition by lower(dimension)) > 1
                then dimension || ' is also the name of another breakdown.'
        end as message
    from definitions
),

crosses as (
    select
        *,
        {{ shipped_dimensions() }}[2:] || coalesce((
            select list_sort(list(distinct definitions.dimension)) from definitions
            where definitions.table_name <> 'crossed_breakdowns'
        ), []) as known
    from {{ source('inputs', 'crossed_breakdowns') }}
)

select
    table_name,
    source_file,
    source_row,
    'dimension' as column_name,
    'error' as severity,
    message,
    'Choose another.' as next_step
from names
where message is not null
{% for column in ['first_dimension', 'second_dimension'] -%}
union all by name
select
    {{ row_finding('crossed_breakdowns', column) }},
    {{ column }} || ' cannot be crossed.' as message,
    'Use one of ' || array_to_string(known, ', ') || '.' as next_step
from crosses
where not list_contains(known, {{ column }})
{% endfor -%}
union all by name
select
    {{ row_finding('crossed_breakdowns', 'second_dimension') }},
    'a breakdown cannot be crossed with itself.' as message
from crosses
where first_dimension = second_dimension
union all by name
select
    {{ row_finding('crossed_breakdowns', 'dimension', 'warning') }},
    n_unweighted || ' women of ' || survey_id || ' lack a category on one side of ' || dimension
    || ', and are shown as Missing.' as message
from crosses
inner join {{ ref('respondents') }} on dimension = characteristic and category = 'Missing'
union all by name
select
    {{ row_finding('crossed_breakdowns', 'dimension', 'warning') }},
    dimension || ' is not made for ' || string_agg(survey_id, ', ' order by survey_id)
    || ', for want of one of its two breakdowns.' as message
from crosses
cross join loaded
anti join {{ ref('respondents') }} as made
    on loaded.survey_id = made.survey_id and crosses.dimension = made.characteristic
group by source_file, source_row, dimension
