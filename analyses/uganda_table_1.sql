-- Uganda study, Table 1: weighted distribution of the respondents in two rounds.
-- It takes each country's surveys nearest to 2011 and 2006. Regions and religions are the
-- breakdowns region_group and religion_group, where they exist: `fertility template uganda_study`.
-- The study counts childless women under 1-3; here they have their own row.
with rounds as (
    select
        country_code,
        arg_min(survey_id, abs(year - 2011)) as later_survey,
        arg_min(survey_id, abs(year - 2006)) as earlier_survey
    from surveys
    group by country_code
),

panels (panel_order, variable, characteristic, preference) as (
    values
    (1, 'Children born', 'children_born', 1),
    (2, 'Residence', 'residence', 1),
    (3, 'Region', 'region_group', 1),
    (3, 'Region', 'region', 2),
    (4, 'Education', 'education_level', 1),
    (5, 'Religion', 'religion_group', 1),
    (5, 'Religion', 'religion', 2),
    (6, 'Marital status', 'marital_status', 1),
    (7, 'Wealth index', 'wealth', 1),
    (8, 'Age group', 'age_group', 1),
    (9, 'Amenorrhoea duration', 'amenorrhoea_duration', 1),
    (10, 'Type of family planning', 'family_planning', 1),
    (11, 'Total', 'total', 1)
),

cells as (
    select * from respondents
    inner join panels using (characteristic)
    inner join rounds on survey_id in (later_survey, earlier_survey)
    qualify preference = min(preference) over (partition by survey_id, variable)
)

select
    variable,
    min(category) as category,
    later_survey,
    round(sum(women) filter (where survey_id = later_survey)) as later_number,
    round(100 * sum(share) filter (where survey_id = later_survey), 1) as later_percent,
    earlier_survey,
    round(sum(women) filter (where survey_id = earlier_survey)) as earlier_number,
    round(100 * sum(share) filter (where survey_id = earlier_survey), 1) as earlier_percent
from cells
group by later_survey, earlier_survey, panel_order, variable, lower(strip_accents(cells.category))
order by later_survey, panel_order, min(category_order), min(cells.category)
