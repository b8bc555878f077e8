{{ config(materialized='view') }}
-- One row per wealth index and household, with its score and its group in the pooled sample.
-- Sums are decimal, and so exact: like households must tie, in whatever order rows are added.
with components as (
    select
        dimension,
        country_code,
        list(indicator order by indicator) as names,
        list(coefficient::decimal(18, 10) order by indicator) as coefficients,
        sum((coefficient * share)::decimal(18, 10)) as centre
    from {{ ref('int_wealth_loadings') }}
    group by dimension, country_code
),

scored as (
    select
        dimension,
        country_code,
        survey_id,
        v001,
        v002,
        -- Rounds weigh in proportion to their households.
        {{ ratio('weight', 'avg(weight) over (partition by dimension, survey_id)') }}::decimal(18, 8)
            as weight,
        coalesce(
            list_sum(list_where(coefficients, [list_contains(indicators, name) for name in names])), 0
        ) - centre as score
    from {{ ref('int_wealth_households') }}
    inner join components using (dimension, country_code)
),

ranked as (
    select
        *,
        -- Tied households stay together, in the group that holds the middle of their weight.
        {{ ratio(
            'sum(weight) over (partition by dimension, country_code order by score)
            - sum(weight) over (partition by dimension, country_code, score) / 2',
            'sum(weight) over (partition by dimension, country_code)'
        ) }} as share_below
    from scored
)

select
    dimension,
    country_code,
    survey_id,
    v001,
    v002,
    weight::double as weight,
    score::double as score,
    1 + (share_below >= poor_share)::integer + (share_below > 1 - rich_share)::integer as category_order,
    list_extract(['Poor', 'Middle', 'Rich'], category_order) as category
from ranked
inner join {{ ref('wealth_pools') }} using (dimension, country_code, survey_id)
