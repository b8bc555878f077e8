-- One row per dated outcome in the pregnancy history of a woman who counts.
with pregnancies as (
    select * from {{ source('raw', 'dhs_pregnancies') }}
    where {{ is_pending() }}
)

select
    pregnancies.survey_id,
    pregnancies.woman_id,
    pregnancies.p3 as outcome_cmc,
    coalesce({{ at_most('pregnancies.p19', 600) }}, women.interview_cmc - pregnancies.p3) as months_ago,
    pregnancies.p19 is not null as is_dated_in_days,
    pregnancies.p0 between 1 and 8 as is_multiple,
    p32_code.meaning as outcome
from pregnancies
inner join {{ ref('stg_women') }} as women using (survey_id, woman_id)
{{ join_codes('pregnancies', 'dhs_pregnancies', ['p32']) }}
where pregnancies.p3 between women.birth_cmc and women.interview_cmc and p32_code.meaning is not null
