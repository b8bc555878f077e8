-- Uganda study, Table 2: the indices and the model's TFR in 2006.
-- It takes each country's survey nearest to that year. Regions and religions are the breakdowns
-- region_group and religion_group, where they exist: `fertility template uganda_study`.
with chosen as (
    select arg_min(survey_id, abs(year - 2006)) as survey_id
    from surveys
    group by country_code
),

panels (panel_order, variable, dimension, preference) as (
    values
    (1, 'Religion', 'religion_group', 1),
    (1, 'Religion', 'religion', 2),
    (2, 'Region', 'region_group', 1),
    (2, 'Region', 'region', 2),
    (3, 'Residence', 'residence', 1),
    (4, 'Wealth index', 'wealth', 1),
    (5, 'Education', 'education', 1),
    (6, 'Total', 'total', 1)
)

select
    survey_id,
    variable,
    category,
    round(cm, 3) as cm,
    round(cc, 3) as cc,
    round(ci, 3) as ci,
    round(ca, 3) as ca,
    round(tfr_model, 1) as tfr_model,
    reliability
from proximate_determinants
inner join chosen using (survey_id)
inner join panels using (dimension)
where variant = 'union_births'
qualify preference = min(preference) over (partition by survey_id, variable)
order by survey_id, panel_order, category_order
