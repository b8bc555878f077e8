-- One row per analysis and region: how many women it has (section 1).
with analyses as (
    select * from {{ source('inputs', 'cost_analyses') }}
),

given as (
    select * from {{ source('inputs', 'analysis_regions') }}
),

regions as (
    select
        analyses.analysis_id,
        surveyed.*
    from analyses
    inner join {{ ref('int_survey_regions') }} as surveyed using (survey_id)
    union all by name
    select
        analysis_id,
        given.region,
        row_number() over (partition by analysis_id order by given.source_row, given.region) as region_order,
        case when count(*) over (partition by analysis_id) = 1 then 1 end as share_of_women
    from analyses
    inner join given using (analysis_id)
    where analyses.survey_id is null
),

sized as (
    select
        regions.* exclude (share_under_45),
        coalesce(
            given.women_15_49,
            given.population * analyses.share_women_15_49,
            regions.share_of_women * coalesce(
                analyses.women_15_49, analyses.population * analyses.share_women_15_49, run_women
            )
        ) as women_15_49,
        given.women_15_44,
        coalesce(given.population, analyses.population) as population,
        analyses.run_id,
        run_births,
        has_run_use,
        coalesce(
            {{ ratio('analyses.share_women_15_44', 'analyses.share_women_15_49') }},
            {{ ratio('run_women_15_44', 'run_women') }},
            regions.share_under_45
        ) as share_under_45
    from regions
    inner join analyses using (analysis_id)
    left join given using (analysis_id, region)
    left join {{ ref('int_analysis_runs') }} using (analysis_id)
)

select * replace (coalesce(women_15_44, women_15_49 * share_under_45) as women_15_44)
from sized
