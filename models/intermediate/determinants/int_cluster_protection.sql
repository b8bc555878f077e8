{{ config(materialized='scratch') }}
-- One row per category, cluster, age band and effectiveness set: users times their methods' effectiveness.
with sets as (
    select * from {{ ref('effectiveness') }}
    where effectiveness_set in (select variants.effectiveness_set from {{ ref('variants') }} as variants)
)

select
    category_id,
    cluster_id,
    age_start,
    effectiveness_set,
    sum(weight * effectiveness * in_union) as union_protected,
    sum(weight * effectiveness) as protected
from {{ ref('int_women_status') }}
inner join sets using (method)
inner join {{ ref('int_women_categories') }} using (survey_id, woman_id)
group by all
