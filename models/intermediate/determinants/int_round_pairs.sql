-- One row per category, variant and pair of a country's surveys, the earlier first.
-- Categories are matched by label, never by code: an unlabelled region or religion has no pair.
{% set counts_other_children = (
    "contains(earlier.ppi_measure, 'breastfeeding') and earlier.programme <> later.programme"
) %}
with rounds as (
    select
        estimates.*,
        {{ label_key('estimates.category') }} as label_key,
        regexp_full_match(estimates.category, '-?[0-9]+') as is_number,
        surveys.programme,
        surveys.country_code,
        surveys.year,
        surveys.median_interview_year
    from {{ ref('int_determinant_estimates') }} as estimates
    inner join {{ ref('surveys') }} as surveys using (survey_id)
    where not (is_number and estimates.dimension in ('region', 'religion'))
)

select
    earlier.survey_id as from_survey_id,
    later.survey_id as to_survey_id,
    country_code,
    earlier.year as from_year,
    later.year as to_year,
    dimension,
    earlier.category as from_category,
    later.category,
    later.category_order,
    variant,
    {{ notes(
        "case when earlier.ppi_measure <> later.ppi_measure then 'The surveys use different postpartum measures ('
            || earlier.ppi_measure || ', ' || later.ppi_measure || '); the variant amenorrhoea uses a common one.'
        when " ~ counts_other_children ~ "
            then 'DHS measures breastfeeding over all births and MICS over living children only, so Ci does '
                || 'not compare; the variant amenorrhoea uses a common measure.' end",
        "case when earlier.abortion_basis <> later.abortion_basis
            then 'Ca has a different basis in each survey, so its change is not a change in abortion.' end",
        "case when earlier.window_months <> later.window_months
            then 'The surveys measure fertility over different windows.' end",
        "case when earlier.breakdown_hash <> later.breakdown_hash and dimension not in ('residence', 'education', 'wealth')
            then 'The surveys have different categories here, so one name may not cover the same women.' end",
        "case when earlier.is_number
            then 'This category is matched by its number; if that is a code, its meaning may have changed.' end"
    ) }} as comparison_note,
    earlier.ppi_measure <> later.ppi_measure or ({{ counts_other_children }}) as ppi_measures_differ
from rounds as earlier
inner join rounds as later using (country_code, dimension, label_key, variant)
where
    earlier.median_interview_year < later.median_interview_year
    or (earlier.median_interview_year = later.median_interview_year and earlier.survey_id < later.survey_id)
