-- One row per run.
with runs as (
    select * from {{ ref('int_run_plans') }}
),

findings as (
    {% for topic in ['age', 'run', 'waiting_run', 'projection', 'planning'] -%}
    select columns('^(run_id|message|next_step)$') from {{ ref(topic ~ '_findings') }}
    {{ 'union all by name' if not loop.last }}
    {% endfor %}
),

projected as (
    select run_id from {{ ref('int_projection_steps') }}
    where failure is null
),

found as (
    select
        run_id,
        string_agg(concat_ws(' ', message, next_step), ' ' order by message) as found
    from findings
    group by run_id
)

select
    run_id,
    country,
    case when fertility_source = 'un' then un_variant end as un_variant,
    base_year,
    end_year,
    step_years,
    run_id in (select run_id from projected) as is_projected,
    base_source,
    fertility_source,
    pattern_source,
    sex_ratio_source,
    mortality_source,
    migration_source,
    has_hiv,
    description,
    {{ notes(
        'found',
        "case when mortality_source = 'brass_logit'
            then 'Mortality is a Brass logit fit of life expectancy on the built-in standard.' end",
        "case when mortality_source = 'given_rates' and list_has_any(given_assumptions, ['e0_female', 'e0_male'])
            then 'The given death rates are used, not the life expectancies.' end",
        "case when starts_from_survey
            then 'The TFR starts from that of ' || survey_id || ' in ' || survey_year || '.' end",
        "case when sex_ratio_source = 'default' then 'It assumes 1.05 males per female birth.' end",
        "case when iso3 is not null
            then 'What is not given is from the UN''s World Population Prospects 2024.' end",
        "case when base_source = 'un' and not has_un_single_ages and base_year % 5 > 0
            then 'The base is interpolated between the UN''s populations five years apart.' end",
        "case when starts_with(migration_source, 'un') and base_year < 2020
            then 'Migrants before 2020 are what the UN''s births and deaths leave unexplained.' end",
        "case when starts_with(migration_source, 'un') and base_source = 'given'
            then 'The UN''s migrants are scaled to the size of base_population.' end",
        "case when iso3 is not null and end_year > 2100 then 'The UN''s last rates are held after 2100.' end",
        "case when migration_source = 'given_by_age'
            and list_contains(given_assumptions, 'net_migrants_per_year')
            then 'The migrants are those of migration_by_age, not of projection_assumptions.' end",
        "case when has_hiv then 'The given mortality is taken as that without AIDS.' end"
    ) }} as note
from runs
left join found using (run_id)
order by run_id
