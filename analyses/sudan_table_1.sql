-- Sudan study, Table 1: the measures behind the indices, and the indices.
-- It takes each country's MICS nearest to 2014, or its DHS if it has no MICS.
with chosen as (
    select first(survey_id order by programme <> 'MICS', abs(year - 2014)) as survey_id
    from surveys
    group by country_code
),

measures as (
    select
        survey_id,
        reliability,
        unnest([
            (1, 'Total fertility rate (TFR)', round(tfr_observed, 1)),
            (2, 'Total marital fertility rate (TMFR)', round(total_marital_fertility, 1)),
            (3, 'Contraceptive prevalence (u), percent', round(100 * prevalence, 1)),
            (4, 'Use effectiveness (e)', round(effectiveness, 2)),
            (5, 'Median months of breastfeeding', round(breastfeeding_months, 1)),
            (6, 'Index of marriage (Cm)', round(cm, 2)),
            (7, 'Index of contraception (Cc)', round(cc, 2)),
            (8, 'Index of postpartum infecundability (Ci)', round(ci, 2)),
            (9, 'Index of abortion (Ca)', round(ca, 2)),
            (10, 'Combined effect', round(cm * cc * ci * ca, 2)),
            (11, 'Total fecundity (TF)', total_fecundity),
            (12, 'Predicted TFR', round(tfr_model, 1))
        ]) as line
    from proximate_determinants
    inner join chosen using (survey_id)
    where variant = 'breastfeeding' and dimension = 'total'
)

select
    survey_id,
    line[2] as measure,
    line[3] as estimate,
    reliability
from measures
order by survey_id, line[1]
