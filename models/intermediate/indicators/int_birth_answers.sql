{{ config(materialized='scratch') }}
-- The births that indicators read, with the mother's age at each: one row for each interval of the last
-- five years, and one for each birth or pregnancy whose intention was asked.
with answers as (
    select
        survey_id,
        woman_id,
        birth_cmc,
        interval_months
    from {{ ref('int_recent_births') }}
    where interval_months is not null
    union all by name
    select
        survey_id,
        woman_id,
        birth_cmc,
        coalesce(intention, 'missing') as intention
    from {{ ref('int_intention_events') }} as events
    qualify avg((events.intention is null)::integer) over (partition by survey_id) <= {{ most_unanswered() }}
)

select
    survey_id,
    women.woman_key,
    women.cluster_id,
    women.weight,
    least(greatest((answers.birth_cmc - women.birth_cmc) // 12, 15), 49) as age,
    true as is_interviewed,
    answers.interval_months,
    answers.intention
from answers
inner join {{ ref('stg_women') }} as women using (survey_id, woman_id)
