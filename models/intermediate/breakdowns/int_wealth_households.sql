{{ config(materialized='view') }}
-- One row per wealth index and household, with the indicators that it has, as item:kind.
-- A missing answer counts as not having the item. A household must have answered most items, since
-- some surveys give a visitor her host's water supply and nothing else.
with items as (
    select
        *,
        count(*) over (partition by dimension, country_code) as common_items
    from {{ ref('int_wealth_items') }}
    where why_left_out is null
)

select
    pools.dimension,
    pools.country_code,
    answers.survey_id,
    answers.v001,
    answers.v002,
    min(answers.weight) as weight,
    coalesce(
        list_sort(list(answers.item || ':' || answers.kind) filter (where answers.kind <> 'no')), []
    ) as indicators
from {{ ref('stg_dhs_household_items') }} as answers
inner join {{ ref('wealth_pools') }} as pools using (survey_id)
inner join items using (dimension, country_code, item)
group by pools.dimension, pools.country_code, answers.survey_id, answers.v001, answers.v002
having 2 * count(*) > min(items.common_items)
