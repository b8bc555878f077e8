-- One row per analysis whose projection run covers its year. Between two steps, growth is linear.
with analyses as (
    select * from {{ source('inputs', 'cost_analyses') }}
),

projected as (
    select
        run_id,
        year,
        sum(population) as women_15_49,
        sum(population) filter (where age_start < 45) as women_15_44
    from {{ ref('projected_population') }}
    where sex = 'female' and age_start between 15 and 49 and run_id in (select analyses.run_id from analyses)
    group by all
)

select
    analyses.analysis_id,
    coalesce({{ ratio('analyses.year - earlier.year', 'later.year - earlier.year') }}, 0) as elapsed,
    earlier.women_15_49 + elapsed * (later.women_15_49 - earlier.women_15_49) as women_15_49,
    earlier.women_15_44 + elapsed * (later.women_15_44 - earlier.women_15_44) as women_15_44
from analyses
inner join projected as earlier on analyses.run_id = earlier.run_id and analyses.year >= earlier.year
inner join projected as later on analyses.run_id = later.run_id and analyses.year <= later.year
qualify row_number() over (partition by analyses.analysis_id order by later.year - earlier.year) = 1
