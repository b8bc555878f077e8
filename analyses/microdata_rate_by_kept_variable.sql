-- Births per 1,000 woman-years by ethnic group, once `fertility load --keep v131` has kept it.
-- In an ever-married sample this is the rate of the ever-married.
with answers as (
    select * from microdata.kept_values
    where variable = 'v131'
)

select
    survey_id,
    coalesce(answers.label, 'Missing') as ethnic_group,
    1000 * sum(exposure.weight * exposure.births) / sum(exposure.weight * exposure.woman_years) as rate,
    sum(exposure.woman_years) as unweighted_years
from microdata.exposure
left join answers using (survey_id, woman_id)
group by all
order by all
