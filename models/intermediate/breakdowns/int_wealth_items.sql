{{ config(materialized='view') }}
-- One row per wealth index, country and item. An item is common to the rounds if in each of them at
-- least half of the households answered it. A round with no item at all is not in the pool.
with counts as (
    select
        survey_id,
        item,
        2 * count(*) >= max(count(*)) over (partition by survey_id) as is_answered
    from {{ ref('stg_dhs_household_items') }}
    group by survey_id, item
),

rounds as (
    select
        survey_id,
        list(item) as answered
    from counts
    where is_answered
    group by survey_id
)

select
    pools.dimension,
    pools.country_code,
    items.item,
    items.variable,
    items.is_in_study,
    case
        when items.variable is null then 'Left out: the women''s file does not hold it.'
        when count(rounds.survey_id) = 0 then 'Left out: no round has household items.'
        else 'Left out: it is lacking in ' || string_agg(rounds.survey_id, ', ' order by rounds.survey_id)
            filter (where not list_contains(rounds.answered, items.item)) || '.'
    end as why_left_out
from {{ ref('wealth_pools') }} as pools
left join rounds on pools.survey_id = rounds.survey_id
inner join {{ ref('household_items') }} as items on items.is_in_study or pools.items = 'all'
group by pools.dimension, pools.country_code, items.item, items.variable, items.is_in_study
