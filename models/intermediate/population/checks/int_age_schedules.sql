-- One row per row of each input that runs along ages. A schedule is an owner's rows for one part and sex.
{% for table, owner, part in [
    ('base_population', "'run ' || run_id", "''"),
    ('mortality_rates', "'run ' || run_id", "' in ' || year"),
    ('fertility_pattern', "'run ' || run_id", "' in ' || year"),
    ('model_life_tables', "'family ' || family", "' at level ' || e0_level"),
    ('census_population', "'census ' || census_id", "''"),
] %}
select
    '{{ table }}' as table_name,
    {{ owner }} as owner,
    {{ 'run_id' if 'run_id' in owner else 'null as run_id' }},
    {{ part }} as part,
    {{ "'' as sex" if table == 'fertility_pattern' else 'sex' }},
    {{ 'age as age_start' if table == 'model_life_tables' else 'age_start' }},
    source_file,
    source_row
from {{ source('inputs', table) }}
{{ 'union all' if not loop.last }}
{% endfor %}
