-- One row per survey, category and window.
with surveys as (
    select distinct
        survey_id,
        window_note,
        case when programme = 'MICS' then 49 else 44 end as gfr_age_end,
        coalesce(
            lacks_ideal_children,
            lacks_child_survival,
            case when not has_birth_history then 'There is no birth history.' end
        ) as lacks_wanted
    from {{ ref('pending_surveys') }}
    inner join {{ ref('survey_features') }} using (survey_id)
    inner join {{ ref('int_windows') }} using (survey_id)
),

categories as (
    select * from {{ ref('int_categories') }}
    inner join surveys using (survey_id)
),

bands as (
    select
        replicates.*,
        case when age_start between 15 and 45 then {{ ratio('births', 'woman_years') }} else 0 end as asfr,
        case
            when lacks_wanted is not null then null
            when age_start between 15 and 45 then {{ ratio('wanted_births', 'woman_years') }}
            else 0
        end as wanted_asfr,
        case when age_start < gfr_age_end then woman_years end as gfr_years
    from {{ ref('int_fertility_replicates') }} as replicates
    inner join categories using (category_id)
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
        "case when tfr is null then coalesce(sample_note, 'No TFR: an age band has no woman-years.') end",
        "'No wanted TFR. ' || lacks_wanted",
        why_no_error(['tfr', 'gfr']),
        'window_note'
    ) }} as note
from estimates
inner join categories using (category_id)
