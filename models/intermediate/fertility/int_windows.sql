{{ config(materialized='scratch') }}
-- One row per survey and window: DHS's 36 months, and those of the variants.
-- The last birth alone tells the births of 12 months, which stand in for a window of up to 36.
with windows as (
    select window_months from {{ ref('variants') }}
    union
    select 36 as window_months
)

select
    features.survey_id,
    windows.window_months as asked_months,
    case
        when features.has_birth_history or windows.window_months > 36 then windows.window_months
        else least(windows.window_months, 12)
    end as window_months,
    {{ notes(
        "case when not features.has_birth_history
            then 'Only last births are known: rates cover 12 months at most and run low, '
                || 'and postpartum durations run high.' end",
        "features.warnings['warn_all_women']"
    ) }} as window_note
from {{ ref('survey_features') }} as features
cross join windows
