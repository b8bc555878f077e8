{{ config(materialized='scratch') }}
-- One row per replicate, effectiveness set and last age: users in union times their methods' effectiveness.
with ends as (
    select distinct
        category_id,
        last_age
    from {{ ref('int_category_variants') }}
),

dropped as (
    select
        category_id,
        cluster_id,
        effectiveness_set,
        last_age,
        {{ summed(['union_protected', 'fecund_protected']) }}
    from {{ ref('int_cluster_protection') }}
    inner join ends using (category_id)
    where age_start < last_age
    group by all
),

totals as (
    select
        category_id,
        effectiveness_set,
        last_age,
        {{ summed(['union_protected', 'fecund_protected']) }}
    from dropped
    group by all
)

select
    category_id,
    cluster_id,
    effectiveness_set,
    last_age,
    {{ less_cluster('totals', 'dropped', ['union_protected', 'fecund_protected']) }}
from {{ ref('int_replicates') }}
inner join totals using (category_id)
left join dropped using (category_id, cluster_id, effectiveness_set, last_age)
