{{ config(materialized='by_survey') }}
-- One row per survey, category, population, method and age band; age 0 is all ages.
with method_use as (
    select * from {{ ref('int_method_use') }}
),

bases as (
    select
        category_id,
        population,
        age_start,
        sum(users) as all_users,
        sum(women) as all_women,
        sum(unweighted_women)::bigint as cases,
        sum(unweighted_users)::bigint as user_cases
    from method_use
    group by all
),

ages as (
    select age_start from {{ ref('age_bands') }}
    union all
    select 0 as age_start
),

populations (population, figure) as (
    values
    ('in_union', 'use_in_union'),
    ('all_women', 'use_of_all_women'),
    ('sexually_active_unmarried', 'use_of_active_singles')
),

cells as (
    select
        categories.* exclude (clusters),
        population,
        age_start,
        nullif(age_start, 0) as from_age,
        {{ is_withheld('[figure]', ['from_age', 'from_age + 4']) }} as is_withheld,
        {{ selection_note('[figure]', ['from_age', 'from_age + 4']) }} as selection_note,
        coalesce(
            case when is_withheld then selection_note end,
            lacks_contraception,
            case when population <> 'all_women' then lacks_union end,
            case
                when population <> 'sexually_active_unmarried' then null
                when is_ever_married_sample then 'Women never in union were not interviewed.'
                else lacks_sexual_activity
            end
        ) as lacks,
        case
            when is_ever_married_sample and population = 'all_women'
                then 'Women never in union were not interviewed, and are taken to use no method.'
        end as assumption
    from {{ ref('int_categories') }} as categories
    inner join {{ ref('survey_features') }} using (survey_id)
    cross join populations
    inner join ages on age_start < last_age
),

errors as (
    select
        category_id,
        measure,
        se
    from {{ ref('int_shares') }}
    inner join {{ ref('int_indicator_definitions') }} using (measure_id, from_age, to_age)
    where answer = 'method' and group_name = ''
)

select
    {{ category_columns() }},
    population,
    age_start,
    method,
    method_label,
    method_type,
    method_order,
    case when lacks is null then {{ ratio('coalesce(users, 0)', 'all_women') }} end as share_of_women,
    case when lacks is null then {{ ratio('coalesce(users, 0)', 'all_users') }} end as share_of_users,
    case when lacks is null then {{ ratio('all_users', 'all_women') }} end as prevalence,
    coalesce(cases, 0) as n_unweighted,
    {{ reliability('n_unweighted') }} as reliability,
    coalesce(user_cases, 0) as users_unweighted,
    {{ reliability('users_unweighted') }} as users_reliability,
    case
        when lacks is not null then lacks
        when share_of_women is null then coalesce(sample_note, 'The sample has no such women who were asked.')
        else {{ notes(
            "case when share_of_users is null then 'None of these women uses a method.' else assumption end",
            'selection_note'
        ) }}
    end as note,
    case when share_of_women is not null then of_women.se end as share_of_women_se,
    case when share_of_users is not null then of_users.se end as share_of_users_se
from cells as categories
cross join {{ ref('contraceptive_methods') }}
left join bases using (category_id, population, age_start)
left join method_use using (category_id, population, age_start, method)
{% for name, prefix in [('of_women', 'use'), ('of_users', 'mix')] -%}
left join errors as {{ name }}
    on categories.category_id = {{ name }}.category_id
        and categories.age_start = 0
        and {{ name }}.measure = concat_ws('_', '{{ prefix }}', method, population)
{% endfor %}
