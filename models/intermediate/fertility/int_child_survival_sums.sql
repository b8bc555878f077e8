{{ config(materialized='by_survey') }}
-- One row per survey, category, window and age segment, by DHS's synthetic cohort method. A cohort that
-- passes through the segment partly outside the window counts half, but all deaths of the latest count.
with births as (
    select
        survey_id,
        woman_id,
        women.weight,
        women.interview_cmc - births.birth_cmc as age_months,
        births.age_at_death_months,
        births.is_alive is not true and births.age_at_death_months is null as is_unknown
    from {{ ref('stg_births') }} as births
    inner join {{ ref('stg_women') }} as women using (survey_id, woman_id)
    where women.interview_cmc - births.birth_cmc between 1 and 180
),

unknown as (
    select
        survey_id,
        count_if(is_unknown) > {{ most_unanswered() }} * count_if(is_unknown or age_at_death_months >= 0)
            as is_too_many
    from births
    group by all
),

cohorts as (
    select
        category_id,
        age_months,
        age_at_death_months,
        sum(weight) as children,
        count(*) as n_unweighted
    from births
    inner join {{ ref('int_women_categories') }} using (survey_id, woman_id)
    where not is_unknown
    group by all
),

segments as (
    select * from (values (60), (120)) as windows (window_months)
    cross join (values (0, 1), (1, 3), (3, 6), (6, 12), (12, 24), (24, 36), (36, 48), (48, 60))
        as ages (from_month, to_month)
),

sums as (
    select
        category_id,
        window_months,
        from_month,
        sum(children * if(age_months > to_month and age_months <= window_months + from_month, 1, 0.5))
            as exposed,
        sum(children * if(age_months <= window_months + from_month, 1, 0.5))
        filter (where age_at_death_months < to_month) as deaths,
        sum(n_unweighted) as n_unweighted
    from cohorts
    inner join segments on age_months > from_month and age_months <= window_months + to_month
    where coalesce(age_at_death_months >= from_month, true)
    group by all
)

select
    {{ category_columns() }},
    window_months,
    from_month,
    to_month,
    coalesce(exposed, 0) as exposed,
    coalesce(deaths, 0) as deaths,
    coalesce(n_unweighted, 0)::bigint as n_unweighted,
    coalesce(
        lacks_child_survival,
        case when is_too_many then 'Too many children lack their survival or their age at death.' end
    ) as lacks,
    {{ is_withheld(['mortality'], months='window_months + to_month') }} as is_withheld,
    {{ selection_note(['mortality'], months='window_months + to_month') }} as selection_note
from {{ ref('int_categories') }} as categories
inner join {{ ref('survey_features') }} using (survey_id)
left join unknown using (survey_id)
cross join segments
left join sums using (category_id, window_months, from_month)
