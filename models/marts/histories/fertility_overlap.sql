{{ config(materialized='view') }}
-- One row per pair of a country's surveys, category, and year or cohort that both cover, at the highest
-- age that both reach. As in int_round_pairs, an unlabelled region or religion has no pair.
with rates as (
    select
        *,
        {{ label_key('category') }} as label_key
    from {{ ref('past_tfr') }}
    where basis <> 'period'
        and not ({{ has_own_labels('dimension') }} and regexp_full_match(category, '-?[0-9]+'))
),

paired as (
    select
        pairs.iso3,
        pairs.from_survey_id,
        pairs.to_survey_id,
        later.dimension,
        later.category,
        later.category_order,
        later.basis,
        later.period,
        later.period_start,
        later.last_age,
        earlier.tfr as from_tfr,
        earlier.tfr_se as from_tfr_se,
        later.tfr as to_tfr,
        later.tfr_se as to_tfr_se,
        later.tfr - earlier.tfr as difference,
        sqrt(pow(earlier.tfr_se, 2) + pow(later.tfr_se, 2)) as difference_se,
        least(earlier.n_unweighted, later.n_unweighted) as n_unweighted,
        {{ worse_reliability('earlier.reliability', 'later.reliability') }} as reliability,
        {{ notes(
            "case when earlier.note = later.note then later.note else "
                ~ notes("from_survey_id || ': ' || earlier.note", "to_survey_id || ': ' || later.note") ~ " end",
            "case when later.dimension <> 'total'
                then 'Women are in their category at each interview, and may have changed it.' end",
            "case when is_paired_by_code then 'The surveys share a code that may name two countries.' end"
        ) }} as note
    from {{ ref('int_survey_pairs') }} as pairs
    inner join rates as earlier on pairs.from_survey_id = earlier.survey_id
    inner join rates as later
        on
            pairs.to_survey_id = later.survey_id
            and earlier.dimension = later.dimension and earlier.label_key = later.label_key
            and earlier.basis = later.basis and earlier.period_start = later.period_start
            and earlier.last_age = later.last_age
)

select
    * exclude (difference, difference_se, n_unweighted, reliability, note),
    {{ with_limits(['difference']) }},
    abs(difference) > {{ margin_of_error('difference_se') }} as exceeds_sampling_error,
    n_unweighted,
    reliability,
    note
from paired
qualify
    last_age = max(last_age) over (
        partition by from_survey_id, to_survey_id, dimension, category, basis, period_start
    )
