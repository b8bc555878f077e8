-- One row per replicate and effectiveness set: users in union times their methods' effectiveness.
with dropped as (
    select
        category_id,
        cluster_id,
        effectiveness_set,
        sum(union_protected) as union_protected
    from {{ ref('int_cluster_protection') }}
    group by all
),

totals as (
    select
        category_id,
        effectiveness_set,
        sum(union_protected) as union_protected
    from dropped
    group by all
)

select
    category_id,
    cluster_id,
    effectiveness_set,
    {{ less_cluster('totals', 'dropped', ['union_protected']) }}
from {{ ref('int_replicates') }}
inner join totals using (category_id)
left join dropped using (category_id, cluster_id, effectiveness_set)
