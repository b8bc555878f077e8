-- One row per stable population that cannot be made, or has no census to smooth yet.
with failures as (
    select
        census_id,
        failure
    from {{ ref('int_stable_populations') }}
    where failure is not null
),

families as (
    select family from {{ source('inputs', 'model_life_tables') }}
),

findings as (
    select
        *,
        case
            when (growth_rate is null) = (gross_reproduction_rate is null)
                then 'give either growth_rate or gross_reproduction_rate'
            when exists (select 1 from families) and life_table_family not in (select family from families)
                then 'model_life_tables has no family ' || life_table_family || '. Import it'
            else failure
        end as fault,
        case
            when census_id not in (select census_id from {{ source('inputs', 'census_population') }})
                then 'its census_population'
            when not exists (select 1 from families)
                then 'the family ' || life_table_family || ' in model_life_tables'
        end as lacking
    from {{ source('inputs', 'stable_populations') }}
    left join failures using (census_id)
)

select
    'stable_populations' as table_name,
    source_file,
    source_row,
    'census_id' as column_name,
    case when fault is null then 'warning' else 'error' end as severity,
    coalesce(
        'For the stable population of ' || census_id || ', ' || fault || '.',
        'Census ' || census_id || ' is not smoothed yet: it needs ' || lacking || '.'
    ) as message
from findings
where coalesce(fault, lacking) is not null
