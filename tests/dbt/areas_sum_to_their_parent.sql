-- In whole numbers too.
select
    parents.area_set,
    parents.year,
    parents.area
from {{ ref('projected_areas') }} as parents
inner join {{ ref('projected_areas') }} as parts
    on parents.area_set = parts.area_set and parents.year = parts.year and parents.area = parts.parent_area
group by all
having sum(parts.rounded_population) != max(parents.rounded_population)
    or abs(sum(parts.population) - max(parents.population)) > 1e-9 * max(parents.population)
