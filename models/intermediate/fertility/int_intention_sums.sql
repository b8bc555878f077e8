{{ config(materialized='by_survey') }}
-- One row per survey, category, wealth, union status and intention: recent births and current pregnancies.
-- DHS asks of births in five years, or in some rounds three; MICS of the last delivery in two.
with births as (
    select
        *,
        birth_cmc = max(birth_cmc) over (partition by survey_id, woman_id) as is_of_last_delivery
    from {{ ref('stg_births') }}
    where months_ago < 60
),

answers as (
    select
        survey_id,
        avg((intention is not null)::integer) filter (where months_ago >= 36 and is_of_last_delivery)
            as share_of_older_births
    from births
    group by all
),

surveys as (
    select
        survey_id,
        programme = 'MICS' as asks_of_last_only,
        case when asks_of_last_only then 24 when share_of_older_births < 0.5 then 36 else 60 end
            as window_months,
        survey_id in (
            select women.survey_id from {{ ref('stg_women') }} as women
            where women.pregnancy_intention is not null
        ) as includes_pregnancies
    from {{ ref('pending_surveys') }}
    left join answers using (survey_id)
),

events as (
    select
        survey_id,
        births.woman_id,
        births.intention
    from births
    inner join surveys using (survey_id)
    where births.months_ago < surveys.window_months and (is_of_last_delivery or not asks_of_last_only)
    union all
    select
        survey_id,
        woman_id,
        pregnancy_intention
    from {{ ref('stg_women') }}
    inner join surveys using (survey_id)
    where is_pregnant and includes_pregnancies
)

select
    survey_id,
    categories.dimension,
    categories.category,
    categories.category_order,
    surveys.window_months,
    surveys.includes_pregnancies,
    features.lacks_intention,
    {{ wealth_within_region() }} as wealth,
    women.union_status = 'current' as is_in_union,
    events.intention,
    coalesce(sum(women.weight) filter (where events.woman_id is not null), 0) as births,
    count(events.woman_id) as n_unweighted
from {{ ref('stg_women') }} as women
inner join {{ ref('int_women_categories') }} as categories using (survey_id, woman_id)
inner join {{ ref('survey_features') }} as features using (survey_id)
inner join surveys using (survey_id)
left join events using (survey_id, woman_id)
group by all
