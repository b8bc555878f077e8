-- Births averted add up to total fecundity less the model's TFR.
select
    survey_id,
    dimension,
    category,
    variant
from {{ ref('fertility_inhibition') }}
group by all
having abs(sum(births_averted) - any_value(total_fecundity - tfr_model)) > 1e-9
