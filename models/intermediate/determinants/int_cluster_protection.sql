{{ config(materialized='scratch') }}
-- One row per category, cluster, age band and effectiveness set: users times their methods' effectiveness.
with sets as (
    select
        pending.survey_id,
        shared.*
    from {{ ref('effectiveness') }} as shared
    cross join {{ ref('pending_surveys') }} as pending
    union all by name
    select
        *,
        '{{ own_effectiveness_set() }}' as effectiveness_set
    from {{ ref('survey_effectiveness') }}
)

select
    category_id,
    cluster_id,
    age_start,
    effectiveness_set,
    sum(weight * effectiveness * in_union) as union_protected,
    sum(weight * effectiveness) as protected,
    sum(weight * effectiveness * is_active_and_fecund * (1 - is_insusceptible)) as fecund_protected
from {{ ref('int_women_status') }}
inner join sets using (survey_id, method)
inner join {{ ref('int_women_categories') }} using (woman_key)
where effectiveness_set in (select variants.effectiveness_set from {{ ref('variants') }} as variants)
group by all
