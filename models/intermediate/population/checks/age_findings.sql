{{ config(materialized='view') }}

-- One row per schedule that lacks an age group or has a stray one. An owner's schedules share their ages.
with given as (
    {% for table, owner, part in [
        ('base_population', "'run ' || run_id", "''"),
        ('mortality_rates', "'run ' || run_id", "' in ' || year"),
        ('fertility_pattern', "'run ' || run_id", "' in ' || year"),
        ('model_life_tables', "'family ' || family", "' at level ' || e0_level"),
        ('census_population', "'census ' || census_id", "''"),
        ('area_ages', "'set ' || area_set", "' in ' || area"),
    ] %}
    select
        '{{ table }}' as table_name,
        {{ owner }} as owner,
        {{ part }} as part,
        {{ "'' as sex" if table == 'fertility_pattern' else 'sex' }},
        {{ 'age as age_start' if table == 'model_life_tables' else 'age_start' }},
        source_file,
        source_row
    from {{ source('inputs', table) }}
    {{ 'union all' if not loop.last }}
    {% endfor %}
),

layouts as (
    select
        table_name,
        owner,
        table_name = 'fertility_pattern' as is_fertility,
        count(distinct age_start) filter (age_start % 5 > 0) > 5 as is_single,
        table_name in ('mortality_rates', 'model_life_tables') or bool_or(age_start = 1) as splits_infants,
        case when is_fertility then least(min(age_start), 15) else 0 end as first_age,
        greatest(max(age_start), case when is_fertility then 49 else 65 end) as last_age,
        case when is_fertility then [''] else ['female', 'male'] end as sexes,
        list(distinct part) as parts,
        min(source_file) as source_file
    from given
    group by table_name, owner
),

expected as (
    select * from layouts
    cross join unnest(parts) as each_part (part)
    cross join unnest(sexes) as each_sex (sex)
    cross join range(131) as ages (age_start)
    where age_start between first_age and last_age
        and (is_single or age_start % 5 = 0 or (age_start = 1 and splits_infants))
)

select
    owner,
    case when starts_with(owner, 'run ') then substr(owner, 5) end as run_id,
    table_name,
    min(coalesce(given.source_file, expected.source_file)) as source_file,
    min(given.source_row) as source_row,
    case when table_name = 'model_life_tables' then 'age' else 'age_start' end as column_name,
    'error' as severity,
    concat(
        table_name, ' of ', owner,
        case when count(given.age_start) = 0 then ' is missing' else ' has the stray' end,
        case when count(*) = 1 then ' age ' else ' ages ' end,
        array_to_string(list_slice(list(age_start order by age_start), 1, 12), ', '),
        case when count(*) > 12 then ' and more' end, ' for ' || nullif(sex, '') || 's', part, '.'
    ) as message,
    case
        when table_name = 'fertility_pattern' then 'Give 15, 20 ... 45, or every single age from 15 to 49.'
        when table_name in ('mortality_rates', 'model_life_tables')
            then 'Give both sexes 0, 1, 5, 10 ... or every single age, to one open group of 65 or more.'
        else 'Give both sexes 0, 5, 10 ... or every single age, to one open group of 65 or more.'
    end as next_step
from expected
full join given using (table_name, owner, part, sex, age_start)
where given.age_start is null or expected.age_start is null
group by table_name, owner, part, sex, given.age_start is null
