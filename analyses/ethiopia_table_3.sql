-- Ethiopia study, Table 3: the indices by education, in every loaded round.
-- tfr_observed is the series of its Figure 3.
select
    country_code,
    category as education,
    year,
    round(cm, 2) as cm,
    round(ci, 2) as ci,
    round(cc, 2) as cc,
    round(tfr_model, 1) as tfr_model,
    round(tfr_observed, 1) as tfr_observed,
    survey_id,
    ppi_measure,
    reliability
from proximate_determinants
inner join surveys using (survey_id)
where variant = 'marital_tfr' and dimension = 'education'
order by
    country_code,
    min(category_order) over (partition by country_code, dimension, lower(strip_accents(category))),
    lower(strip_accents(category)),
    year
