{{ config(materialized='by_survey', tags=['surveys']) }}
-- One row per survey, category, age-specific variant and age band. Ci, Ca and sterility do not vary by age.
with replicates as (
    select
        ages.category_id,
        ages.cluster_id,
        ages.variant,
        ages.age_start,
        ages.unweighted_women,
        ages.fecundity_rate,
        ages.asfr,
        ages.cm_at_age as cm,
        ages.cc_at_age as cc,
        overall.ci,
        overall.ca,
        ages.fecundity_rate * ages.cm_at_age * ages.cc_at_age * overall.ci * overall.ca
        * if(overall.uses_sterility, overall.cs, 1) as asfr_model
    from {{ ref('int_age_replicates') }} as ages
    inner join {{ ref('int_determinant_replicates') }} as overall
        on
            ages.category_id = overall.category_id and ages.variant = overall.variant
            and ages.cluster_id is not distinct from overall.cluster_id
    where ages.model <> 'aggregate' and overall.model <> 'aggregate'
),

estimates as (
    select
        category_id,
        variant,
        age_start,
        max(unweighted_women) as n_unweighted,
        max(fecundity_rate) as fecundity_rate,
        {{ estimate('asfr') }} as asfr_observed,
        {{ estimates_with_errors(['cm', 'cc', 'ci', 'ca', 'asfr_model']) }}
    from replicates
    group by category_id, variant, age_start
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
        "case when cc < 0 then 'Cc is below 0; it is shown as computed.' end",
        why_no_error(['cm', 'cc', 'ci'])
    ) }} as note
from estimates
inner join {{ ref('int_categories') }} as categories using (category_id)
