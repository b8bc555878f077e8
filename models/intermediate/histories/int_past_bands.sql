-- One row per survey, period and age band that its women had reached by then.
-- `youngest` and `oldest` are the ages at interview of all who lived in the band in that period.
{% set figure = ['fertility'], ['youngest', 'least(oldest, 49)'], 'months_back' %}
with bands as (
    select
        *,
        basis = 'cohort' as is_cohort,
        floor(if(is_cohort, greatest(ended_years_ago, age_start), age_start + ended_years_ago)) as youngest,
        if(is_cohort, began_years_ago - 1, age_start + 4 + began_years_ago) as oldest,
        12 * if(is_cohort, least(began_years_ago, 50) - age_start, began_years_ago) as months_back
    from {{ ref('int_past_periods') }}
    cross join {{ ref('age_bands') }}
    inner join {{ ref('survey_features') }} using (survey_id)
)

select
    survey_id,
    basis,
    period,
    period_start,
    mid_year,
    age_start,
    if(is_cohort, ended_years_ago < age_start + 5, oldest > last_age) as is_truncated,
    -- The usual TFR takes in a last band that is cut as much as this.
    not is_truncated or (not is_cohort and began_years_ago <= 5 and age_start + 4 = last_age) as ends_tfr,
    {{ is_withheld(*figure) }} as is_withheld,
    {{ notes(
        "case when is_truncated and is_cohort then 'Not all of the cohort has lived through this age band.'
            when is_truncated then 'The older women of this age band were too old to be interviewed.' end",
        "case when is_cohort and oldest > last_age
            then 'The first-born of the cohort were too old to be interviewed.' end",
        selection_note(*figure),
        "warnings['warn_all_women']"
    ) }} as band_note
from bands
where youngest <= last_age and months_back > 0
