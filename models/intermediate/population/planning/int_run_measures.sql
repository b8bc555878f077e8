{{ config(materialized='table') }}
-- One row per run, path and year in which it was measured: by the run's survey, else in its country.
with runs as (
    select * from {{ ref('int_projected_runs') }}
),

-- Women not in union are all women less those in union.
survey_use as (
    select
        run_id,
        survey_year as year,
        method,
        max(share_of_women) filter (population = 'in_union') as in_union,
        max(share_of_women) filter (population = 'all_women') - survey_share_in_union * in_union as others,
        -- Rounding must not give a method users that it does not have.
        case when others < 1e-12 then 0 else {{ ratio('others', '1 - survey_share_in_union') }} end
            as not_in_union
    from runs
    inner join {{ ref('contraceptive_mix') }} using (survey_id, dimension, category)
    where share_of_women is not null
    group by run_id, survey_year, survey_share_in_union, method
),

surveyed as (
    select
        run_id,
        unnest([
            'tfr', 'contraceptive_prevalence', 'contraceptive_effectiveness', 'share_in_union', 'ppi_months',
            'total_abortion_rate', 'share_need_met'
        ]) as assumption,
        survey_year as year,
        unnest([
            survey_tfr, survey_prevalence, survey_effectiveness, survey_share_in_union, survey_ppi_months,
            survey_abortion_rate, 0
        ]) as value
    from runs
    where survey_is_loaded
    union all by name
    select
        run_id,
        'prevalence_not_in_union' as assumption,
        year,
        sum(not_in_union) as value
    from survey_use
    group by all
    union all by name
    select
        run_id,
        unnest(['mix', 'mix_not_in_union']) as assumption,
        method,
        year,
        unnest([
            {{ ratio('in_union', 'sum(in_union) over run') }},
            {{ ratio('not_in_union', 'sum(not_in_union) over run') }}
        ]) as value
    from survey_use
    window run as (partition by run_id)
),

-- A national trend after the base year would change fertility unasked, so only mortality keeps its own.
national as (
    select
        runs.run_id,
        names.assumption,
        figures.year,
        figures.value
    from runs
    inner join {{ ref('int_country_figures') }} as figures using (iso3)
    inner join (
        values
        ('prevalence_in_union', 'contraceptive_prevalence'),
        ('prevalence_not_in_union', 'prevalence_not_in_union'),
        ('share_in_union', 'share_in_union'),
        ('maternal_deaths_per_100000', 'maternal_deaths_per_100000_births')
    ) as names (measure, assumption) using (measure)
    where measure = 'maternal_deaths_per_100000' or (runs.survey_id is null and year <= runs.base_year)
    union all
    select
        run_id,
        'tfr' as assumption,
        year,
        tfr as value
    from {{ ref('int_yearly_assumptions') }}
    inner join runs using (run_id)
    where iso3 is not null and survey_id is null and (year = base_year or fertility_source = 'un')
)

select * from surveyed
union all by name
select * from national
