-- Births per 1,000 woman-years by the answers to each variable that was kept, as with `load --keep v131`.
select
    survey_id,
    kept.variable,
    kept.label,
    1000 * sum(exposure.weight * exposure.births) / sum(exposure.weight * exposure.woman_years) as rate,
    sum(exposure.woman_years) as unweighted_years
from microdata.exposure
inner join microdata.kept_values as kept using (survey_id, woman_id)
group by all
order by all
