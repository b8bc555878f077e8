-- One row per assumption that cannot be followed.
with assumptions as (
    select * from {{ ref('int_given_assumptions') }}
),

runs as (
    select * exclude (source_file, source_row) from {{ ref('int_run_plans') }}
),

levels as (
    select
        family as life_table_family,
        'e0_' || sex as assumption,
        min(e0_level) as lowest,
        max(e0_level) as highest
    from {{ source('inputs', 'model_life_tables') }}
    group by all
)

select
    run_id,
    'projection_assumptions' as table_name,
    source_file,
    source_row,
    assumption as column_name,
    'error' as severity,
    format(
        'the life expectancy {} of {:g} in {} is outside {}, from {:g} to {:g}. {}',
        assumption, value, year, coalesce('the tables of ' || life_table_family, 'the built-in standard'),
        coalesce(lowest, 20), coalesce(highest, 90), 'Correct it, or give mortality_rates'
    ) as fault
from assumptions
inner join runs using (run_id)
left join levels using (life_table_family, assumption)
where assumption in ('e0_female', 'e0_male') and case mortality_source
        when 'model_life_table' then value not between lowest and highest
        when 'brass_logit' then value not between 20 and 90
    end
union all
select
    run_id,
    {{ problem('projection_assumptions', 'tfr', 'error') }},
    format('both tfr in {} and contraceptive_prevalence set fertility after the base year. Keep one', year)
        as fault
from assumptions
inner join runs using (run_id)
where assumption = 'tfr' and year > base_year and fertility_source = 'contraceptive_prevalence'
