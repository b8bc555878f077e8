{{ config(materialized='by_survey', tags=['surveys']) }}
-- One row per survey, category, age-specific variant and age band. Ci, Ca and sterility do not vary by age.
with replicates as (
    select
        ages.*,
        overall.ci,
        overall.ca,
        ages.fecundity_rate * ages.cm * ages.cc * overall.ci * overall.ca
        * if(overall.uses_sterility, overall.cs, 1) as asfr_model
    from {{ ref('int_age_replicates') }} as ages
    inner join {{ ref('int_determinant_replicates') }} as overall
        on {{ same_replicate('ages', 'overall') }} and ages.variant = overall.variant
    where overall.model <> 'aggregate' and overall.is_own_last_age
),

estimates as (
    select
        category_id,
        variant,
        age_start,
        max(fecundity_rate) as fecundity_rate,
        {{ estimates_with_errors(['cm', 'cc', 'ci', 'ca', 'asfr_model']) }}
    from replicates
    group by category_id, variant, age_start
),

observed as (
    select
        category_id,
        variant,
        age_start,
        {{ ratio('births', 'woman_years') }} as asfr_observed,
        unweighted_women as n_unweighted
    from {{ ref('int_category_variants') }}
    inner join {{ ref('int_fertility_totals') }} using (category_id, window_months)
    inner join {{ ref('int_status_totals') }} using (category_id, age_start)
    where is_own_last_age
)

select
    {{ category_columns() }},
    variant,
    age_start,
    {{ with_limits(['cm', 'cc', 'ci', 'ca', 'asfr_model']) }},
    asfr_observed,
    fecundity_rate,
    n_unweighted,
    {{ reliability('n_unweighted') }} as reliability,
    {{ notes(
        "case when asfr_model is null or asfr_observed is null
            then 'A value cannot be estimated at this age; the note in proximate_determinants says why.' end",
        selection_note(['marriage', 'use_in_union'], ages_of_band()),
        "case when cc < 0 then 'Cc is below 0; it is shown as computed.' end",
        why_no_error(['cm', 'cc', 'ci'])
    ) }} as note
from estimates
inner join observed using (category_id, variant, age_start)
inner join {{ ref('int_categories') }} as categories using (category_id)
inner join {{ ref('survey_features') }} using (survey_id)
