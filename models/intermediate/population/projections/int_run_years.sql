-- One row per run and start of a step. A step starts in the end year too, to give that year its events.
select
    run_id,
    unnest(generate_series(base_year, end_year, step_years))::integer as year
from {{ ref('int_projected_runs') }}
