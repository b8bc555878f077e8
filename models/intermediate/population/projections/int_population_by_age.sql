-- One row per run, year and single age. The last age is open.
select
    run_id,
    year,
    unnest(range(len(female)))::integer as age,
    len(female) - 1 as open_age,
    unnest(female) as female,
    unnest(male) as male
from {{ ref('int_projection_steps') }}
where failure is null
