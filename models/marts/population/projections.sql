-- One row per run.
with runs as (
    select * from {{ ref('int_run_plans') }}
),

steps as (
    select
        run_id,
        max(failure) as failure
    from {{ ref('int_projection_steps') }}
    group by run_id
),

obstacles as (
    select
        run_id,
        string_agg(message, ' ' order by message) as obstacle
    from {{ ref('int_run_obstacles') }}
    group by run_id
),

cautions as (
    select
        run_id,
        string_agg(caution, ' ' order by caution) as caution
    from {{ ref('int_run_cautions') }}
    group by run_id
)

select
    run_id,
    base_year,
    end_year,
    step_years,
    steps.run_id is not null and failure is null as is_projected,
    fertility_source,
    mortality_source,
    has_hiv,
    description,
    {{ notes(
        'obstacle',
        "'The run fails: ' || failure || '.'",
        "case when mortality_source = 'brass_logit'
            then 'Mortality is a Brass logit fit of life expectancy on the built-in standard.' end",
        "case when mortality_source = 'given_rates' and list_has_any(given_assumptions, ['e0_female', 'e0_male'])
            then 'The given death rates are used, not the life expectancies.' end",
        "case when starts_from_survey then 'The TFR starts from that of ' || survey_id || '.' end",
        "case when not list_contains(given_assumptions, 'males_per_female_birth')
            then 'It assumes 1.05 males per female birth.' end",
        "case when has_hiv then 'The given mortality and fertility are taken as those without HIV.' end",
        'caution'
    ) }} as note
from runs
left join steps using (run_id)
left join obstacles using (run_id)
left join cautions using (run_id)
order by run_id
