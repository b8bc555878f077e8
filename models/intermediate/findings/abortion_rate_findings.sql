{{ config(materialized='view') }}
-- One row per imported abortion rate that would not be used.
with categories as (
    select
        survey_id,
        dimension,
        list(distinct category) as category_names
    from {{ ref('fertility_rates') }}
    group by survey_id, dimension
),

surveys as (
    select
        survey_id,
        string_agg(dimension, ', ' order by dimension) as dimension_names
    from categories
    group by survey_id
),

rates as (
    select * from {{ source('inputs', 'abortion_rates') }}
    inner join surveys using (survey_id)
    left join categories using (survey_id, dimension)
)

select
    {{ row_finding('abortion_rates', 'dimension') }},
    survey_id || ' has no breakdown ' || dimension || '. It has ' || dimension_names || '.' as message
from rates
where category_names is null
union all by name
select
    {{ row_finding('abortion_rates', 'category') }},
    survey_id || ' has no category ' || category || ' of ' || dimension || '. It has '
    || array_to_string(list_sort(category_names), ', ') || '.' as message
from rates
where not list_contains(category_names, category)
