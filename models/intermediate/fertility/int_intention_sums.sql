{{ config(materialized='by_survey') }}
-- One row per survey, category, wealth, union status and intention: recent births and current pregnancies.
-- Unless the survey says otherwise, it asks of births in five years, or in some rounds three.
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
        asks_intention_of_last_birth_only as asks_of_last_only,
        coalesce(intention_months, if(share_of_older_births >= 0.5, 60, 36)) as window_months,
        survey_id in (
            select women.survey_id from {{ ref('stg_women') }} as women
            where women.pregnancy_intention is not null
        ) as includes_pregnancies,
        {{ is_withheld(['intentions']) }} as is_withheld,
        {{ selection_note(['intentions']) }} as selection_note
    from {{ ref('survey_features') }}
    left join answers using (survey_id)
),

all_events as (
    select
        survey_id,
        births.woman_id,
        births.intention,
        true as is_birth
    from births
    inner join surveys using (survey_id)
    where births.months_ago < surveys.window_months and (is_of_last_delivery or not asks_of_last_only)
    union all
    select
        survey_id,
        woman_id,
        pregnancy_intention,
        false as is_birth
    from {{ ref('stg_women') }}
    inner join surveys using (survey_id)
    where is_pregnant and includes_pregnancies
),

mothers as (
    select
        survey_id,
        woman_id,
        region,
        coalesce(bool_and(intention is null) filter (where is_birth), count(intention) = 0) as is_unasked
    from all_events
    inner join {{ ref('stg_women') }} using (survey_id, woman_id)
    group by all
),

-- A few missing answers stay, as in published tables. Many show a subsample, and shares are of those asked.
asked as (
    select * from mothers
    qualify not (is_unasked and {{ too_many_unanswered('is_unasked', 'survey_id') }})
),

events as (
    select * from all_events
    semi join asked using (survey_id, woman_id)
)

select
    survey_id,
    categories.dimension,
    categories.category,
    categories.category_order,
    surveys.window_months,
    surveys.includes_pregnancies,
    surveys.asks_of_last_only,
    coalesce(features.lacks_intention, case when is_withheld then selection_note end) as lacks_intention,
    surveys.selection_note,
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
