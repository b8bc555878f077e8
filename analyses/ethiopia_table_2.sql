-- Ethiopia study, Table 2: the indices by region, in every loaded round.
-- tfr_observed is the series of its Figure 2.
-- A region is followed by its label. To join labels that changed, regroup them and name that
-- breakdown in place of region.
select
    country_code,
    category as region,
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
where variant = 'marital_tfr' and dimension in ('region', 'total')
order by
    country_code,
    dimension = 'total',
    min(category_order) over (partition by country_code, dimension, lower(strip_accents(category))),
    lower(strip_accents(category)),
    year
