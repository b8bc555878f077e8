-- One row per run, schedule by age, year given, sex and age group: the user's, or else the UN's.
with runs as (
    select * from {{ ref('int_run_plans') }}
)

select
    run_id,
    'population' as schedule,
    year,
    sex,
    age_start,
    value
from runs
inner join {{ ref('int_country_figures') }} using (iso3)
where base_source = 'un' and case
        when has_un_single_ages then measure = 'population_single_ages' and year = base_year
        else measure = 'population' and abs(year - base_year) < 5
    end
union all
select
    run_id,
    measure as schedule,
    year,
    sex,
    age_start,
    value
from runs
inner join {{ ref('int_un_rates') }} using (run_id)
where 'un' = case measure
        when 'fertility_percent' then pattern_source
        when 'mx' then mortality_source
        when 'migrants_per_year' then migration_source
    end
{% for table, schedule, year, sex, value in [
    ('base_population', 'population', 'base_year', 'sex', 'population'),
    ('fertility_pattern', 'fertility_percent', 'year', 'null', 'percent'),
    ('mortality_rates', 'mx', 'year', 'sex', 'mx'),
    ('migration_pattern', 'migrant_percent', 'base_year', 'sex', 'percent'),
    ('migration_by_age', 'migrants_per_year', 'year', 'sex', 'net_migrants_per_year'),
] %}
union all
select
    run_id,
    '{{ schedule }}' as schedule,
    {{ year }},
    {{ sex }},
    age_start,
    {{ value }}
from runs
inner join {{ source('inputs', table) }} using (run_id)
{% endfor %}
union all
-- An epidemic is followed from its start, so its years before the base count too.
select
    run_id,
    assumption as schedule,
    year,
    null as sex,
    15 as age_start,
    value
from runs
inner join {{ ref('int_given_assumptions') }} using (run_id)
where assumption in ('hiv_prevalence', 'art_coverage', 'pmtct_coverage') and year < base_year
union all
select
    run_id,
    'fertility_percent' as schedule,
    base_year as year,
    null as sex,
    unnest(range(15, 50, 5)) as age_start,
    100 * unnest(survey_shares) as value
from runs
where pattern_source = 'survey'
