{{ config(materialized='scratch', tags=['surveys']) }}
-- One row per pending MICS survey: what must be decided for the whole file before a row is read.
with samples as (
    select
        survey_id,
        {{ weight_unit('avg(wmweight)') }} as weight_unit,
        count(nullif(method_letters, '')) > 0 or coalesce(bool_and(cp2 <> 1), false) as has_methods,
        count(menses_returned) > 0 as has_menses_returned,
        count(sampling_unit) > 0 as has_sampling_units,
        count(cp1) > 0 as has_cp1,
        count(cp2) > 0 as has_cp2,
        count(menses_returned) filter (where cp1 = 1) > 0 as asks_pregnant_of_menses,
        count(last_sex_unit) > 0 and count(last_sex_number) > 0 as has_last_sex,
        count(wants_child) > 0 and count(wait_unit) > 0 and count(wait_number) > 0 as has_preference,
        count(ever_used) > 0 as has_ever_used,
        has_methods and has_preference and has_cp1 and has_menses_returned and least(
            count(pregnancy_wanted), count(last_birth_wanted), count(last_period_unit),
            count(last_period_number), count(wdoblc), count(wdom)
        ) > 0 as computes_need,
        min(welevel) as lowest_welevel
    from {{ source('raw', 'mics_women') }}
    where {{ is_pending() }} and coalesce(interview_result, 1) = 1 and wmweight >= 0 and isfinite(wmweight)
    group by all
),

labelled as (
    select survey_id from {{ ref('survey_codes') }}
    where variable = 'welevel'
)

select
    samples.*,
    -- Education has no standard codes. Without any label, "none" is 0 in MICS6 and 1 before it.
    case
        when samples.lowest_welevel is not null and survey_id not in (select survey_id from labelled)
            then if(samples.lowest_welevel = 0 or surveys.phase >= 6, 0, 1)
    end as unlabelled_no_education
from samples
inner join {{ ref('pending_surveys') }} as surveys using (survey_id)
