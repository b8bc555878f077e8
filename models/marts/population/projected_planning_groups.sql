-- One row per run, year and planning group.
with planning_groups as (
    {{ with_defaults(
        source('inputs', 'planning_groups'), ref('default_planning_groups'), ['planning_group']
    ) }}
),

steps as (
    select
        run_id,
        year,
        female,
        male,
        len(female) - 1 as open_age
    from {{ ref('int_projection_steps') }}
    where failure is null
),

counted as (
    select
        run_id,
        year,
        planning_group,
        coalesce(sex, 'both') as sex,
        first_age,
        last_age,
        case
            when sex = 'male' then 0 else {{ people_aged('female', 'first_age', 'last_age') }}
        end as females,
        case when sex = 'female' then 0 else {{ people_aged('male', 'first_age', 'last_age') }} end as males,
        list_sum(female) + list_sum(male) as everyone,
        case
            when first_age > open_age or last_age >= open_age
                then 'The group would split the open age group, ' || open_age || ' and over.'
        end as note
    from steps
    cross join planning_groups
)

select
    run_id,
    year,
    planning_group,
    sex,
    first_age,
    last_age,
    case when note is null then females + males end as population,
    population / everyone as share_of_population,
    note
from counted
order by run_id, year, first_age, last_age, planning_group
