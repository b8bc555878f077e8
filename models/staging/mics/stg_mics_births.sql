-- One row per birth in a pending MICS survey's birth history or, without one, per last birth.
with history as (
    select * from {{ source('raw', 'mics_births') }}
    where {{ is_pending() }}
),

last_births as (
    select
        survey_id,
        woman_id,
        1 as position,
        wdoblc as birth_cmc
    from {{ source('raw', 'mics_women') }}
    where {{ is_pending() }} and survey_id not in (select history.survey_id from history)
),

births as (
    select
        history.survey_id,
        history.woman_id,
        history.birth_index as position,
        history.bh4c as birth_cmc,
        history.bh4f = 1 as is_date_complete,
        bh2_code.meaning = 'multiple' as is_multiple,
        bh3_code.meaning as sex,
        bh5_code.meaning = 'yes' as is_alive,
        {{ at_most('history.bh9c', 600) }} as age_at_death_months
    from history
    {{ join_codes('history', 'mics_births', ['bh2', 'bh3', 'bh5']) }}
    union all by name
    select * from last_births
)

-- Only the last birth is asked about, and its twin shares the answer.
select
    births.*,
    case
        when births.birth_cmc = max(births.birth_cmc) over (partition by survey_id, woman_id)
            then women.last_birth_intention
    end as intention
from births
inner join {{ ref('stg_women') }} as women using (survey_id, woman_id)
where births.birth_cmc <= women.interview_cmc
