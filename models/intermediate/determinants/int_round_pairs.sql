-- One row per category, variant and pair of a country's surveys, over the ages that both have.
-- Categories are matched by label, never by code: an unlabelled region or religion has no pair.
with rounds as (
    select
        *,
        {{ label_key('category') }} as label_key,
        regexp_full_match(category, '-?[0-9]+') as is_number
    from {{ ref('int_determinant_estimates') }}
    where not (is_number and {{ has_own_labels('dimension') }})
)

select
    pairs.*,
    earlier.dimension,
    earlier.category as from_category,
    later.category,
    later.category_order,
    earlier.variant,
    {{ notes(
        "case when earlier.ppi_measure <> later.ppi_measure then 'The surveys use different postpartum measures ('
            || earlier.ppi_measure || ', ' || later.ppi_measure || '); the variant amenorrhoea uses a common one.'
        when earlier.is_of_living_children <> later.is_of_living_children
            then 'One survey measures breastfeeding over all births and one over living children only, so Ci '
                || 'does not compare; the variant amenorrhoea uses a common measure.' end",
        "case when earlier.abortion_basis <> later.abortion_basis
            then 'Ca has a different basis in each survey, so its change is not a change in abortion.' end",
        "case when earlier.window_months <> later.window_months
            then 'The surveys measure fertility over different windows.' end",
        "case when earlier.breakdown_hash <> later.breakdown_hash
            and earlier.dimension not in ('residence', 'education', 'wealth')
            then 'The surveys have different categories here, so one name may not cover the same women.' end",
        "case when earlier.dimension = 'region' then unpaired_regions end",
        "case when earlier.is_number
            then 'This category is matched by its number; if that is a code, its meaning may have changed.' end",
        "case when last_ages_differ then 'The surveys are compared over ages 15 to ' || pairs.last_age
            || ', which both have; Ci is of all recent mothers in each.' end",
        "case when is_paired_by_code then 'The surveys share a code that may name two countries.' end",
        "from_survey_id || ': ' || earlier.selection_note",
        "to_survey_id || ': ' || later.selection_note"
    ) }} as comparison_note,
    earlier.ppi_measure <> later.ppi_measure or earlier.is_of_living_children <> later.is_of_living_children
        as ppi_measures_differ
from {{ ref('int_survey_pairs') }} as pairs
inner join rounds as earlier on pairs.from_survey_id = earlier.survey_id and pairs.last_age = earlier.last_age
inner join rounds as later
    on
        pairs.to_survey_id = later.survey_id and pairs.last_age = later.last_age
        and earlier.dimension = later.dimension and earlier.label_key = later.label_key
        and earlier.variant = later.variant
