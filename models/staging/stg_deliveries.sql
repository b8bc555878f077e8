{{ config(materialized='scratch', tags=['surveys']) }}
with with_pregnancy_history as (
    select survey_id from {{ ref('survey_features') }}
    where has_pregnancy_history
),

from_pregnancy_histories as (
    select
        survey_id,
        woman_id,
        outcome_cmc,
        months_ago,
        is_multiple
    from {{ ref('stg_pregnancies') }}
    where outcome in ('live_birth', 'stillbirth') and months_ago < 36
        and survey_id in (select survey_id from with_pregnancy_history)
),

babies as (
    select * from from_pregnancy_histories
    union all
    select
        survey_id,
        woman_id,
        birth_cmc as outcome_cmc,
        months_ago,
        is_multiple
    from {{ ref('stg_births') }}
    where months_ago < 36
        and survey_id not in (select survey_id from with_pregnancy_history)
),

-- The questions on amenorrhoea and abstinence follow her last pregnancy, however it ended.
losses as (
    select
        survey_id,
        woman_id,
        max(outcome_cmc) as loss_cmc
    from {{ ref('stg_pregnancies') }}
    where outcome in ('miscarriage', 'abortion')
        and survey_id in (select survey_id from with_pregnancy_history)
    group by all
),

spaced as (
    select
        *,
        lag(outcome_cmc) over (partition by survey_id, woman_id order by outcome_cmc desc, months_ago asc)
        - outcome_cmc as months_to_next
    from babies
)

select
    survey_id,
    woman_id,
    months_ago,
    months_to_next is null and coalesce(loss_cmc <= outcome_cmc, true) as is_latest
from spaced
left join losses using (survey_id, woman_id)
-- Twins can be born either side of a month's end.
where months_to_next is null or months_to_next > if(is_multiple, 1, 0)
