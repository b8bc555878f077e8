-- One row per birth of the last twenty years and group of children that it may count in.
-- A group's period runs from `recent` to `distant` months before the interview.
with births as (
    select
        survey_id,
        peer_key,
        women.cluster_id,
        women.weight,
        women.interview_cmc - births.birth_cmc as age_months,
        births.age_at_death_months,
        coalesce(births.age_at_death_months, 60) as months_survived,
        births.is_alive is not true and births.age_at_death_months is null as is_unknown,
        births.sex,
        'interval_' || case
            when births.interval_months < 24 then 'under_2'
            when births.interval_months < 48 then (births.interval_months // 12)::varchar
            when births.interval_months >= 48 then '4_plus'
        end as spacing
    from {{ ref('stg_births') }} as births
    inner join {{ ref('stg_women') }} as women using (survey_id, woman_key)
    inner join {{ ref('int_peers') }} using (woman_key)
),

child_groups as (
    {{ mortality_groups() }}
)

select * exclude (sex, spacing, kind)
from births
inner join child_groups
    on age_months > recent and age_months <= distant + 60 and (kind is null or kind in (sex, spacing))
