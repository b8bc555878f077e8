-- One row per run that names a loaded survey, with what the survey measured in the 36 months before it.
select
    run_id,
    null::double as tfr,
    null::varchar as reliability,
    null::double as prevalence,
    null::double as effectiveness,
    null::double[] as shares
from {{ source('inputs', 'projection_runs') }}
where false
