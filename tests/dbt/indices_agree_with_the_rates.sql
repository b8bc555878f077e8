-- Two models compute each TFR and its error. They must agree, and every survey must have its rows.
select
    survey_id,
    indices.dimension,
    indices.category,
    indices.variant
from {{ ref('surveys') }}
left join {{ ref('proximate_determinants') }} as indices using (survey_id)
left join {{ ref('fertility_rates') }} as rates using (survey_id, dimension, category, window_months)
where
    rates.reliability is null
    or abs(coalesce(indices.tfr_observed, -1) - coalesce(rates.tfr, -1)) > 1e-9
    or abs(coalesce(indices.tfr_observed_se, -1) - coalesce(rates.tfr_se, -1)) > 1e-6
