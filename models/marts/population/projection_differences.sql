{{ config(materialized='view') }}

-- One row per ordered pair of runs, year and measure. A view, since pairs grow as the square of runs.
-- Nothing is materialized, so that a filter on a pair reads only those two runs.
with summary as not materialized (
    unpivot {{ ref('projection_summary') }}
    on columns(* exclude (run_id, year, note))
    into name measure value value
),

measures as not materialized (
    select
        run_id,
        year,
        false as is_group,
        measure,
        value
    from summary
    union all
    select
        run_id,
        year,
        true as is_group,
        planning_group,
        population
    from {{ ref('projected_planning_groups') }}
)

select
    run.run_id,
    reference.run_id as reference_run_id,
    year,
    measure,
    run.value,
    reference.value as reference_value,
    run.value - reference.value as difference,
    {{ ratio('run.value - reference.value', 'abs(reference.value)') }} as relative_difference
from measures as run
inner join measures as reference using (year, is_group, measure)
where run.run_id != reference.run_id
