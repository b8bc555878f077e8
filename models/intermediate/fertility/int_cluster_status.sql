{{ config(materialized='scratch') }}
-- One row per category, cluster and age at interview: women in union, exposed and using a method.
-- Each share is among those who were asked.
select
    category_id,
    cluster_id,
    age_start,
    sum(weight * factor) as women,
    sum(weight * factor) filter (where in_union is not null) as asked_of_union,
    sum(weight * in_union) as in_union,
    sum(weight * in_union) filter (where is_user is not null) as union_asked_of_method,
    sum(weight * in_union * is_user) as union_users,
    sum(weight * factor) filter (where is_user is not null) as asked_of_method,
    sum(weight * is_exposed) as exposed,
    sum(weight * is_active) as active,
    sum(weight * is_active_and_fecund) as fecund,
    sum(weight) filter (where last_amenorrhoea_months is not null) as reporting_amenorrhoea,
    sum(weight * last_amenorrhoea_months) as reported_months,
    sum(weight * is_user) as users,
    sum(weight * is_user * (1 - is_insusceptible)) as susceptible_users,
    sum(weight * (union_status <> 'never' and children_ever_born is not null)::integer) as ever_married,
    sum(weight * (union_status <> 'never' and children_ever_born = 0)::integer) as childless,
    count(*) as unweighted_women,
    count(*) filter (where in_union = 1 and is_user is not null) as unweighted_in_union
from {{ ref('int_women_status') }}
inner join {{ ref('int_women_categories') }} using (woman_key)
group by all
