-- One row per wealth index, country and group: where the pooled sample was cut.
with scores as (
    select * from {{ ref('int_wealth_scores') }}
    where category is not null
),

rounds as (
    select
        dimension,
        country_code,
        string_agg(distinct survey_id, ', ' order by survey_id) as pooled_surveys,
        sum(weight) as pooled_weight
    from scores
    group by dimension, country_code
)

select
    dimension,
    country_code,
    category,
    category_order,
    min(score) as lowest_score,
    max(score) as highest_score,
    sum(weight) / pooled_weight as share_of_households,
    count(*) as n_unweighted,
    pooled_surveys
from scores
inner join rounds using (dimension, country_code)
group by dimension, country_code, category, category_order, pooled_surveys, pooled_weight
