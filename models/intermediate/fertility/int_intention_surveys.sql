{{ config(materialized='scratch') }}
-- One row per survey: the births whose intention it asks.
-- Unless the survey says otherwise, it asks of births in five years, or in some rounds three.
with answers as (
    select
        survey_id,
        avg((intention is not null)::integer) filter (where months_ago >= 36 and is_of_last_delivery)
            as share_of_older_births
    from {{ ref('int_recent_births') }}
    group by all
)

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
