-- One row per survey, category, variant, last age and factor of the observed TFR.
select
    indices.survey_id,
    indices.dimension,
    indices.category,
    indices.category_order,
    indices.variant,
    indices.last_age,
    indices.is_own_last_age,
    determinants.determinant,
    determinants.determinant_order,
    {{ pick_determinant() }} as index_value,
    indices.tfr_observed,
    indices.tfr_model,
    indices.total_fecundity,
    indices.ppi_measure,
    indices.window_months,
    indices.abortion_basis,
    indices.n_unweighted,
    indices.reliability,
    indices.note
from {{ ref('int_indices') }} as indices
cross join {{ ref('determinants') }} as determinants
where determinants.determinant <> 'sterility' or indices.uses_sterility
