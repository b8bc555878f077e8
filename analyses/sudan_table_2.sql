-- Sudan study, Table 2: each index and its impact, the births it averts as a percent of total fecundity.
-- births_averted is its Figure 1, and on the last row TF less the predicted TFR.
-- It takes each country's MICS nearest to 2014, or its DHS if it has no MICS.
with chosen as (
    select first(survey_id order by programme <> 'MICS', abs(year - 2014)) as survey_id
    from surveys
    group by country_code
),

effects as (
    select
        survey_id,
        determinant,
        determinant_order,
        index_value,
        births_averted,
        total_fecundity,
        tfr_model,
        reliability
    from fertility_inhibition
    inner join chosen using (survey_id)
    where variant = 'breastfeeding' and dimension = 'total'
),

lines as (
    select * from effects
    union all by name
    select distinct
        survey_id,
        'combined' as determinant,
        tfr_model / total_fecundity as index_value,
        total_fecundity - tfr_model as births_averted,
        total_fecundity,
        reliability
    from effects
)

select
    survey_id,
    determinant,
    round(index_value, 2) as index_value,
    round(100 * births_averted / total_fecundity, 2) as impact_percent,
    round(births_averted, 1) as births_averted,
    reliability
from lines
order by survey_id asc, determinant_order asc nulls last
