{{ config(materialized='view') }}

-- One row per run that fails, reason to look twice at one that does not, and input that no run uses.
with runs as (
    select * from {{ ref('int_projected_runs') }}
),

steps as (
    select * from {{ ref('int_projection_steps') }}
),

-- The comparison with Spectrum is of a southern African epidemic, in single years from 2000 to 2020.
epidemics as (
    select
        run_id,
        runs.source_file,
        runs.source_row,
        [
            case when max(value) < 0.01 then 'a concentrated epidemic, whose ages and sexes differ' end,
            case when max(value) between 0.01 and 0.1 then 'a prevalence under 10%' end,
            case when min(year) > 2005 then 'a past that is assumed, for want of a prevalence up to 2005' end,
            case when end_year > 2020 then 'years after 2020' end,
            case when step_years = 5 then 'five-year steps' end,
            case when hiv_treated_mortality_ratio is not null then 'its own mortality on treatment' end
        ] as unchecked
    from runs
    inner join {{ ref('int_given_assumptions') }} using (run_id)
    where assumption = 'hiv_prevalence'
    group by run_id, runs.source_file, runs.source_row, end_year, step_years, hiv_treated_mortality_ratio
    having max(value) > 0
),

cautions as (
    select
        run_id,
        format(
            '{} is first given for {}; its value of {:g} is also used from {}.',
            assumption, min(year), arg_min(value, year), base_year
        ) as caution
    from {{ ref('int_given_assumptions') }} as given
    inner join runs using (run_id)
    where not exists (
            select 1 from {{ ref('int_run_measures') }} as measured
            where measured.run_id = given.run_id and measured.assumption = given.assumption
                and measured.year < given.year and measured.value is not null
        )
        and not (
            iso3 is not null and assumption in (
                'tfr', 'males_per_female_birth', 'net_migrants_per_year', 'e0_female', 'e0_male'
            )
        )
    group by run_id, assumption, base_year
    having min(year) > base_year and arg_min(value, year) != 0
    union all
    select
        run_id,
        format(
            'HIV prevalence misses its path in {} of the years, first in {}: it cannot fall so fast.',
            count(*), min(year)
        ) as caution
    from steps
    inner join {{ ref('int_run_rates') }} as rates using (run_id, year)
    where abs(steps.hiv_prevalence - rates.hiv_prevalence) > 1e-5
    group by run_id
    union all
    select
        run_id,
        unnest([
            'The survey''s TFR rests on few women: its reliability is '
            || nullif(survey_reliability, 'ok') || '.',
            case when starts_from_survey and survey_window_months = 12
                    then 'The survey has only last births, so its TFR covers 12 months and runs low.'
            end,
            case when survey_last_age < 49
                    then 'The survey stops at age ' || survey_last_age || ', so older women have no births.'
            end,
            case when not has_hiv and list_has_any(given_assumptions, ['art_coverage', 'pmtct_coverage'])
                    then 'Treatment coverage has no effect without hiv_prevalence.'
            end,
            case when not has_hiv and coalesce(
                        hiv_start_year, hiv_female_to_male_incidence, hiv_transmission_to_child,
                        hiv_treated_mortality_ratio
                    ) is not null then 'Its hiv_ settings have no effect without hiv_prevalence.'
            end,
            case when un_variant != 'medium' and fertility_source != 'un'
                    then 'un_variant sets the path of fertility only with a country, and no TFR or survey.'
            end,
            case when census_growth_rate is not null and years_since_census = 0
                    then 'census_growth_rate has no effect without the date of the census.'
            end,
            case when migration_source in ('none', 'given_by_age')
                    and run_id in (select run_id from {{ source('inputs', 'migration_pattern') }})
                    then 'migration_pattern is used only with net_migrants_per_year, and no migration_by_age.'
            end
        ]) as caution
    from runs
)

select
    run_id,
    {{ row_finding('projection_runs', 'run_id', 'warning') }},
    concat('Run ', run_id, ': ', caution) as message,
    null as next_step
from cautions
inner join runs using (run_id)
where caution is not null
union all
select
    run_id,
    {{ row_finding('projection_runs', 'run_id', 'minor') }},
    format(
        'The HIV figures of run {} go beyond what has been checked against Spectrum: {}.',
        run_id, array_to_string(unchecked, '; ')
    ) as message,
    null as next_step
from epidemics
where array_to_string(unchecked, '') != ''
union all
select
    run_id,
    {{ row_finding('projection_runs', 'run_id') }},
    concat('Run ', run_id, ' fails: ', split_part(failure, '. ', 1), '.') as message,
    nullif(split_part(failure, '. ', 2), '') || '.' as next_step
from steps
inner join runs using (run_id)
where failure is not null
{% for table in [
    'base_population', 'projection_assumptions', 'fertility_pattern', 'mortality_rates', 'migration_pattern',
    'migration_by_age',
] %}
union all
select
    run_id,
    {{ row_finding(table, 'run_id', 'warning', grouped=true) }},
    concat('The rows of run ', run_id, ' in {{ table }} are not used.') as message,
    'Add that run to projection_runs.' as next_step
from {{ source('inputs', table) }}
anti join {{ source('inputs', 'projection_runs') }} using (run_id)
group by run_id
{% endfor %}
union all
select
    null as run_id,
    {{ row_finding('planning_groups', 'last_age') }},
    concat('Planning group ', planning_group, ' ends before its first age.') as message,
    'Swap the two.' as next_step
from {{ source('inputs', 'planning_groups') }}
where last_age < first_age
