-- One row per survey, category, variant and determinant: Wang's split of the births that are averted.
with shares as (
    select
        *,
        -- Adding 0 turns the -0 of an index of 1 into 0.
        {{ share_of_inhibition('index_value', 'tfr_model / total_fecundity') }} + 0.0 as share_of_inhibition
    from {{ ref('int_index_terms') }}
    where determinant <> 'residual' and is_own_last_age
),

errors as (
    select
        survey_id,
        dimension,
        category,
        variant,
        last_age,
        determinant,
        {{ pick_determinant('_averted_se') }} as births_averted_se
    from {{ ref('int_determinant_estimates') }}
    cross join {{ ref('determinants') }}
)

select
    survey_id,
    dimension,
    category,
    category_order,
    variant,
    determinant,
    determinant_order,
    index_value,
    {{ births_averted('index_value') }} as births_averted,
    share_of_inhibition,
    total_fecundity,
    tfr_model,
    n_unweighted,
    reliability,
    {{ notes(
        "case when share_of_inhibition is null then 'The split needs every index to be positive.' end", 'note'
    ) }} as note,
    births_averted_se
from shares
left join errors using (survey_id, dimension, category, variant, last_age, determinant)
