{{ config(materialized='view') }}

-- One row per run that still lacks an input. It only warns, so that files can be imported one at a time.
with gaps as (
    select
        *,
        unnest([
            case when base_source is null then 'its base_population, or a country' end,
            case
                when survey_id is null and iso3 is null and fertility_source is distinct from 'given'
                    and not has_base_tfr
                    then 'the tfr of its base year in projection_assumptions, or a survey_id'
            end,
            case when pattern_source is null then 'its fertility_pattern, or a survey_id' end,
            case
                when survey_id is null then null
                when survey_id not in (select survey_id from {{ ref('surveys') }})
                    then 'the survey ' || survey_id || ', which is not loaded'
                when coalesce(survey_tfr, 0) = 0
                    then format('a TFR of {} for {} {} in fertility_rates', survey_id, dimension, category)
                when fertility_source = 'contraceptive_prevalence' and starts_from_survey
                    and survey_prevalence is null
                    then 'the tfr of its base year, since ' || survey_id || ' has no contraceptive prevalence'
            end,
            case
                when fertility_source = 'contraceptive_prevalence' and survey_effectiveness is null
                    and (survey_id is null or survey_is_loaded) and not has_mix
                    and not list_contains(given_assumptions, 'contraceptive_effectiveness')
                    then 'its method_mix, or contraceptive_effectiveness in projection_assumptions'
            end,
            case
                when list_contains(given_assumptions, 'share_need_met')
                    and survey_unmet_need + survey_effectiveness is null
                    then 'a survey that tells use and unmet need, for share_need_met'
            end,
            case
                when list_contains(later_assumptions, 'total_abortion_rate') and survey_prevalence is null
                    and not list_contains(given_assumptions, 'contraceptive_prevalence')
                    then 'contraceptive_prevalence, which sets the births that an abortion averts'
            end,
            case
                when mortality_source is null
                    then 'its mortality_rates, or both e0_female and e0_male in projection_assumptions'
                when has_hiv and iso3 is not null and mortality_source != 'given_rates' and not has_base_e0
                    then 'its base year''s mortality without AIDS, since the UN''s include it'
                when mortality_source = 'model_life_table'
                    and life_table_family not in (select family from {{ ref('int_life_table_families') }})
                    then 'the family ' || life_table_family || ' in model_life_tables'
            end
        ]) as lacking
    from {{ ref('int_run_plans') }}
)

select
    run_id,
    {{ row_finding('projection_runs', 'run_id', 'warning') }},
    format('Run {} is not projected yet: it needs {}.', run_id, string_agg(lacking, '; ' order by lacking))
        as message
from gaps
where lacking is not null
group by run_id, source_file, source_row
