-- One row per survey and period for which rates are given, with the months and the women that it covers.
-- A period before the survey counts back from each woman's interview; the rest are Gregorian years.
with surveys as (
    select
        survey_id,
        calendar_offset_months,
        median_interview_year,
        floor(median_interview_year)::integer as survey_year
    from {{ ref('int_survey_summaries') }}
    where {{ is_pending() }}
),

periods as (
    select
        survey_id,
        'period' as basis,
        years_before::integer as period_start,
        5 as years,
        median_interview_year - years_before - 5 as from_year
    from surveys, unnest(range(0, 20, 5)) as steps (years_before)
    union all
    -- The year of the survey is incomplete.
    select
        survey_id,
        'year' as basis,
        (survey_year - years_before)::integer as period_start,
        1 as years,
        period_start as from_year
    from surveys, unnest(range(1, 16)) as steps (years_before)
    union all
    select
        survey_id,
        'cohort' as basis,
        (5 * (survey_year // 5) - years_before)::integer as period_start,
        5 as years,
        period_start as from_year
    from surveys, unnest(range(15, 55, 5)) as steps (years_before)
)

select
    survey_id,
    basis,
    period_start,
    if(years = 1, period_start::varchar, period_start || '-' || (period_start + 4)) as period,
    years,
    from_year + years / 2 as mid_year,
    round(median_interview_year - from_year, 6) as began_years_ago,
    began_years_ago - years as ended_years_ago,
    12 * (period_start - 1900) + 1 - calendar_offset_months as first_cmc
from periods
inner join surveys using (survey_id)
