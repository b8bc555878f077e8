-- One row per category and age band, empty bands included.
select
    category_id,
    age_start,
    {{ summed([
        'women', 'in_union', 'union_users', 'exposed', 'users', 'susceptible_users', 'ever_married', 'childless'
    ]) }},
    coalesce(sum(unweighted_women), 0)::bigint as unweighted_women,
    coalesce(sum(unweighted_in_union), 0)::bigint as unweighted_in_union
from {{ ref('int_categories') }}
cross join {{ ref('age_bands') }}
left join {{ ref('int_cluster_status') }} using (category_id, age_start)
group by all
