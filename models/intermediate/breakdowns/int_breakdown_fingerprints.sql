-- One row per survey with the user's own breakdowns or meanings of labels: text that changes when they do.
with pooled_rounds as (
    select
        dimension,
        pools.country_code,
        -- Keeping a further variable changes no household.
        list_sort(list(row(survey_id, source_hash, json_merge_patch(settings, '{"keep": null}')))) as rounds
    from {{ ref('wealth_pools') }} as pools
    inner join {{ source('raw', 'surveys') }} using (survey_id)
    group by all
),

definitions as (
    select
        survey_id,
        dimension,
        row(table_name, variable, is_regrouped)::varchar as definition
    from {{ ref('int_survey_breakdowns') }}
    union all
    select
        survey_id,
        dimension,
        row(precedence, label, code, last_code, category, category_order)::varchar as definition
    from {{ ref('int_survey_rules') }}
    union all
    select
        survey_id,
        dimension,
        row(items, poor_share, rich_share, rounds)::varchar as definition
    from {{ ref('wealth_pools') }}
    inner join pooled_rounds using (dimension, country_code)
),

available as (
    select
        survey_id,
        {{ shipped_dimensions() }} || list(dimension) as dimensions
    from {{ source('raw', 'surveys') }}
    left join definitions using (survey_id)
    group by survey_id
),

with_crosses as (
    select * from definitions
    union all
    select
        survey_id,
        dimension,
        row(first_dimension, second_dimension)::varchar as definition
    from {{ source('inputs', 'crossed_breakdowns') }}
    inner join available on list_has_all(dimensions, [first_dimension, second_dimension])
    union all
    select
        surveys.survey_id,
        null as dimension,
        row(given.label, given.meaning, given.variable, given.survey_id)::varchar as definition
    from {{ source('inputs', 'label_meanings') }} as given
    inner join {{ source('raw', 'surveys') }} as surveys
        on coalesce(given.survey_id = surveys.survey_id, true)
)

select
    survey_id,
    md5(list_sort(list(row(dimension, definition)))::varchar) as fingerprint
from with_crosses
group by survey_id
