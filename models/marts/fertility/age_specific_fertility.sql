-- One row per survey, category, window and age band.
with rates as (
    select
        *,
        {{ ratio('births', 'woman_years') }} as asfr
    from {{ ref('int_fertility_replicates') }}
    where age_start between 15 and 45
),

estimates as (
    select
        category_id,
        window_months,
        age_start,
        is_withheld,
        coalesce(max(unweighted_years), 0) as unweighted_years,
        {{ estimate('births') }} as births,
        {{ estimate('woman_years') }} as woman_years,
        {{ estimates_with_errors(['asfr']) }}
    from rates
    group by category_id, window_months, age_start, is_withheld
),

windows as (
    select distinct
        survey_id,
        window_note
    from {{ ref('int_windows') }}
)

select
    {{ category_columns() }},
    window_months,
    age_start,
    case when not is_withheld then coalesce(births, 0) end as births,
    case when unweighted_years = 0 then 0 else woman_years end as woman_years,
    {{ with_limits(['asfr']) }},
    round(round(unweighted_years, 4))::bigint as n_unweighted,
    {{ reliability(cases_from_woman_years('unweighted_years')) }} as reliability,
    {{ notes(
        "case when asfr is null and not is_withheld
            then coalesce(sample_note, 'No woman lived at this age in the window.') end",
        selection_note(['fertility'], ages_of_rate(), 'window_months'),
        why_no_error(['asfr']),
        'window_note'
    ) }} as note
from estimates
inner join {{ ref('int_categories') }} as categories using (category_id)
inner join windows using (survey_id)
inner join {{ ref('survey_features') }} using (survey_id)
