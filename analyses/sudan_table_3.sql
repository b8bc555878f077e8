-- Sudan study, Table 3: the indices, the percent by which each lowers fertility, and the model's TFR.
-- The rows for states are its Figures 2 and 3.
-- It takes each country's MICS nearest to 2014, or its DHS if it has no MICS.
-- Education has four levels where the breakdown schooling exists: `fertility template sudan_study`.
with chosen as (
    select first(survey_id order by programme <> 'MICS', abs(year - 2014)) as survey_id
    from surveys
    group by country_code
),

panels (panel_order, characteristic, dimension, preference) as (
    values
    (1, 'Education', 'schooling', 1),
    (1, 'Education', 'education', 2),
    (2, 'Area', 'residence', 1),
    (3, 'Wealth', 'wealth', 1),
    (4, 'State', 'region', 1)
)

select
    survey_id,
    characteristic,
    category,
    round(cm, 2) as cm,
    round(100 * (1 - cm)) as marriage_percent,
    round(cc, 2) as cc,
    round(100 * (1 - cc)) as contraception_percent,
    round(ci, 2) as ci,
    round(100 * (1 - ci)) as breastfeeding_percent,
    round(tfr_model, 1) as tfr_model,
    ppi_measure,
    reliability
from proximate_determinants
inner join chosen using (survey_id)
inner join panels using (dimension)
where variant = 'breastfeeding'
qualify preference = min(preference) over (partition by survey_id, characteristic)
order by survey_id, panel_order, category_order
