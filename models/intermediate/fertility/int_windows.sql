-- One row per survey and window: DHS's 36 months, and those of the variants.
-- The last birth alone tells the births of 12 months at most, and a cut-off history those of 36.
with windows as (
    select window_months from {{ ref('variants') }}
    union
    select 36 as window_months
)

select
    features.survey_id,
    windows.window_months as asked_months,
    case
        when features.has_whole_history then windows.window_months
        when features.has_birth_history then least(windows.window_months, 36)
        else least(windows.window_months, 12)
    end as window_months,
    {{ notes(
        "case when not features.has_birth_history
            then 'Only last births are known: rates cover 12 months at most and run low, '
                || 'and postpartum durations run high.'
        when not features.has_whole_history
            then 'The birth history is not whole, so rates cover 36 months at most.' end",
        'features.warn_all_women'
    ) }} as window_note
from {{ ref('survey_features') }} as features
cross join windows
