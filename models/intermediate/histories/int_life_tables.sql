{% set reasons = discontinuation_reasons() %}
-- One row per category, method and month of use up to 12: the life table, with competing reasons.
-- For standard errors, <reason>_if_stopped and <reason>_if_exposed are the derivatives of the twelve-month
-- rate by an ending of any kind in this month, and by being at risk in every month up to it.
with kinds as (
    select
        * exclude (cluster_id, weight, last_month),
        least(last_month, 12) as last_month,
        sum(weight) as weight
    from {{ ref('int_observed_episodes') }}
    group by all
),

hazards as (
    select
        sum(weight) filter (where month between first_month and last_month) as at_risk,
        {% for reason, condition in reasons.items() -%}
        {{ ratio('sum(if(stops and month = last_month and ' ~ condition ~ ', weight, 0))', 'at_risk') }}
            as {{ reason }}_hazard,
        {% endfor -%}
        category_id,
        method,
        month
    from kinds
    cross join range(1, 13) as months (month)
    group by category_id, method, month
),

survival as (
    select
        *,
        coalesce(product(1 - any_hazard) over earlier, 1) as still_using
    from hazards
    window earlier as (
        partition by category_id, method order by month rows between 12 preceding and 1 preceding
    )
),

endings as (
    select
        {% for reason in reasons -%}
        coalesce(-{{ ratio(
            'sum(still_using * ' ~ reason ~ '_hazard) over later', '(1 - any_hazard) * at_risk'
        ) }}, 0) as {{ reason }}_if_stopped,
        {% endfor -%}
        *
    from survival
    window later as (
        partition by category_id, method order by month rows between 1 following and 12 following
    )
)

select
    {% for reason in reasons -%}
    -sum(still_using * {{ reason }}_hazard / at_risk + {{ reason }}_if_stopped * any_hazard) over so_far
        as {{ reason }}_if_exposed,
    {% endfor -%}
    *
from endings
window so_far as (partition by category_id, method order by month)
