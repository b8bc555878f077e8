-- Use of contraception among women in union, by children ever born.
-- A woman who was not asked has a null method, and is in neither sum.
select
    survey_id,
    least(children_ever_born, 5) as children_ever_born,
    sum(weight * (method <> 'none')::integer) / sum(weight) as prevalence,
    count(*) as n_unweighted
from microdata.women
where union_status = 'current' and method is not null and women.children_ever_born is not null
group by all
order by all
