-- One row per survey, ordered pair of categories of one breakdown, variant and determinant.
with estimates as (
    select * from {{ ref('int_determinant_estimates') }}
    where is_own_last_age
),

pairs as (
    select
        survey_id as from_survey_id,
        survey_id as to_survey_id,
        dimension,
        one.category as from_category,
        other.category as to_category,
        one.category_order as from_category_order,
        other.category_order as to_category_order,
        variant,
        one.last_age,
        {{ notes(
            "case when one.abortion_basis <> other.abortion_basis
                then 'Ca has a different basis in each category.' end",
            'one.selection_note'
        ) }} as comparison_note
    from estimates as one
    inner join estimates as other using (survey_id, dimension, variant)
    where one.category <> other.category
),

split as (
    {{ split_of_difference('pairs') }}
)

select
    from_survey_id as survey_id,
    dimension,
    from_category,
    to_category,
    from_category_order,
    to_category_order,
    variant,
    {{ split_columns() }}
from split
