-- One row per row of each input that runs along ages. A schedule is an owner's rows for one part and sex.
select
    'base_population' as table_name,
    'run ' || run_id as owner,
    run_id,
    '' as part,
    sex,
    age_start,
    source_file,
    source_row
from {{ source('inputs', 'base_population') }}
union all
select 'mortality_rates', 'run ' || run_id, run_id, ' in ' || year, sex, age_start, source_file, source_row
from {{ source('inputs', 'mortality_rates') }}
union all
select 'fertility_pattern', 'run ' || run_id, run_id, ' in ' || year, '', age_start, source_file, source_row
from {{ source('inputs', 'fertility_pattern') }}
union all
select 'model_life_tables', 'family ' || family, null, ' at level ' || e0_level, sex, age, source_file, source_row
from {{ source('inputs', 'model_life_tables') }}
