-- One row per run and calendar year. Between two steps of five years, change is linear.
{% set measures = ['women_15_49', 'women_15_44', 'births', 'infant_mortality_per_1000'] %}
with women as (
    select
        run_id,
        year,
        sum(population) as women_15_49,
        sum(population) filter (age_start < 45) as women_15_44
    from {{ ref('projected_population') }}
    where sex = 'female' and age_start between 15 and 49
    group by all
),

steps as (
    select
        *,
        {% for name in measures -%}
        lead({{ name }}, 1, {{ name }}) over by_year - {{ name }} as {{ name }}_change,
        {% endfor -%}
        lead(year, 1, year + 1) over by_year - year as width
    from {{ ref('projection_summary') }}
    inner join women using (run_id, year)
    window by_year as (partition by run_id order by year)
)

select
    run_id,
    {% for name in measures -%}
    {{ name }} + {{ name }}_change * elapsed / width as {{ name }},
    {% endfor -%}
    (year + elapsed)::integer as year
from steps
inner join range(5) as years (elapsed) on elapsed < width
