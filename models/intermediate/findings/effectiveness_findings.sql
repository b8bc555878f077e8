{{ config(materialized='view') }}
-- One row per fault in the imported effectiveness sets.
with imported as (
    select * from {{ source('inputs', 'effectiveness') }}
),

known as (
    select list(method order by method_order) as methods from {{ ref('contraceptive_methods') }}
),

gaps as (
    select
        effectiveness_set,
        string_agg(method, ', ' order by method) as lacking
    from {{ ref('effectiveness') }}
    where effectiveness is null
    group by effectiveness_set
)

select
    {{ row_finding('effectiveness', 'method') }},
    'there is no method ' || method || '.' as message,
    'Use any_other or one of ' || array_to_string(methods, ', ') || '.' as next_step
from imported
cross join known
where method <> 'any_other' and not list_contains(methods, method)
union all by name
select
    {{ row_finding('effectiveness', 'effectiveness_set') }},
    'the set ' || effectiveness_set || ' lacks ' || lacking || '.' as message,
    'Add them, or a row for any_other.' as next_step
from imported
inner join gaps using (effectiveness_set)
qualify row_number() over (partition by effectiveness_set order by source_file, source_row) = 1
union all by name
select
    {{ row_finding('effectiveness', 'method', 'warning') }},
    'any_other changes nothing in ' || effectiveness_set || ', which is shipped with every method.' as message
from imported
where method = 'any_other'
    and effectiveness_set in (
        select shipped.effectiveness_set from {{ ref('default_effectiveness') }} as shipped
    )
union all by name
select
    {{ row_finding('effectiveness', 'effectiveness_set') }},
    effectiveness_set || ' is the name of each survey''s own failure rates.' as message,
    'Give your set another name.' as next_step
from imported
where effectiveness_set = '{{ own_effectiveness_set() }}'
