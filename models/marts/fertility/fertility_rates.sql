-- One row per survey, category and window.
with windows as (
    select distinct
        survey_id,
        window_months,
        window_note,
        last_age,
        least(gfr_age_end, last_age) as gfr_age_end,
        {{ is_withheld(['fertility'], months='window_months') }} as is_withheld,
        {{ selection_note(['fertility'], months='window_months') }} as selection_note,
        case
            when is_withheld then null
            -- Whether a birth was wanted turns on all the births before it.
            when {{ is_withheld(['fertility']) }} then 'It needs the whole birth history.'
            else coalesce(lacks_ideal_children, lacks_child_survival)
        end as lacks_wanted
    from {{ ref('survey_features') }}
    inner join {{ ref('int_windows') }} using (survey_id)
),

categories as (
    select * exclude (clusters) from {{ ref('int_categories') }}
    inner join windows using (survey_id)
),

bands as (
    select
        replicates.*,
        case when age_start >= 15 then {{ ratio('births', 'woman_years') }} else 0 end as asfr,
        case
            when lacks_wanted is not null then null
            when age_start >= 15 then {{ ratio('wanted_births', 'wanted_years') }}
            else 0
        end as wanted_asfr,
        case when age_start < gfr_age_end and not categories.is_withheld then woman_years end as gfr_years
    from {{ ref('int_fertility_replicates') }} as replicates
    inner join categories using (category_id, window_months)
),

rates as (
    select
        category_id,
        cluster_id,
        window_months,
        {{ total_rate('asfr') }} as tfr,
        {{ total_rate('wanted_asfr') }} as wanted_tfr,
        {{ ratio('sum(births)', 'sum(gfr_years)') }} as gfr,
        coalesce(sum(unweighted_years), 0) as unweighted_years,
        min(case when age_start between 15 and 40 then {{ cases_from_woman_years('unweighted_years') }} end)
            as fewest_cases
    from bands
    group by category_id, cluster_id, window_months
),

estimates as (
    select
        category_id,
        window_months,
        round(round(max(unweighted_years), 4))::bigint as n_unweighted,
        max(fewest_cases) as fewest_cases,
        {{ estimates_with_errors(['tfr', 'wanted_tfr', 'gfr']) }}
    from rates
    group by category_id, window_months
)

select
    {{ category_columns() }},
    window_months,
    {{ with_limits(['tfr', 'wanted_tfr', 'gfr']) }},
    gfr_age_end,
    n_unweighted,
    {{ reliability('fewest_cases') }} as reliability,
    {{ notes(
        "case when tfr is null and not is_withheld
            then coalesce(sample_note, 'No TFR: an age band has no woman-years.') end",
        'selection_note',
        "'No wanted TFR. ' || lacks_wanted",
        "case when wanted_tfr is null and tfr is not null and lacks_wanted is null
            then 'No wanted TFR: in an age band no woman was asked her ideal.' end",
        why_no_error(['tfr', 'gfr']),
        'window_note'
    ) }} as note,
    last_age
from estimates
inner join categories using (category_id, window_months)
