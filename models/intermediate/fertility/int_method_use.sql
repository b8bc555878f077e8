-- One row per category, population, method that someone reports and age band; age 0 is all ages.
with members as (
    select
        category_id,
        age_start,
        method,
        weight,
        factor,
        true as all_women,
        in_union = 1 as is_in_union,
        in_union = 0 and had_sex_last_month as sexually_active_unmarried
    from {{ ref('int_women_status') }}
    inner join {{ ref('int_women_categories') }} using (woman_key)
    where method is not null
),

populations as (
    unpivot members
    on all_women, is_in_union as in_union, sexually_active_unmarried
    into name population value is_member
)

select
    category_id,
    population,
    method,
    coalesce(populations.age_start, 0) as age_start,
    sum(weight * (method <> 'none')::integer) as users,
    sum(case when population = 'all_women' then weight * factor else weight end) as women,
    count(*) as unweighted_women,
    count(*) filter (where method <> 'none') as unweighted_users
from populations
where is_member
group by category_id, population, method, rollup (populations.age_start)
