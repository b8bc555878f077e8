{{ config(materialized='scratch') }}
-- One row per analysis and region. Each figure is the region's own, else the analysis's, else its run's,
-- else the survey's.
with resolved as (
    select
        regions.*,
        coalesce(analyses.need_definition, 'study') as need_definition,
        given.modern_users,
        given.traditional_users,
        given.nonusers_at_risk,
        given.births as given_births,
        gfr * if(gfr_age_end = 44, regions.women_15_44, regions.women_15_49) as survey_births,
        case
            when given.share_births_unintended is null
                then coalesce(given.failure_rate_ratio, analyses.failure_rate_ratio)
        end as given_ratio,
        {% for column in [
            'births_per_1000_women_15_44', 'share_births_unintended', 'abortions_per_1000_women',
            'maternal_deaths_per_100000_births', 'deaths_per_100000_abortions',
            'infant_deaths_per_1000_births', 'neonatal_deaths_per_1000_births'
        ] -%}
        coalesce(given.{{ column }}, analyses.{{ column }}) as {{ column }},
        {% endfor -%}
        -- The row to blame for figures that contradict each other.
        if(given.region is null, 'cost_analyses', 'analysis_regions') as table_name,
        coalesce(given.source_file, analyses.source_file) as source_file,
        coalesce(given.source_row, analyses.source_row) as source_row
    from {{ ref('int_region_women') }} as regions
    inner join {{ source('inputs', 'cost_analyses') }} as analyses using (analysis_id)
    left join {{ source('inputs', 'analysis_regions') }} as given using (analysis_id, region)
)

select
    *,
    survey_id is null or modern_users is not null as is_counted,
    coalesce(given_births, births_per_1000_women_15_44) is not null as has_own_births,
    coalesce(
        given_births,
        women_15_44 * births_per_1000_women_15_44 / 1000,
        -- A run's births are shared out as the survey's are, or else as its women are.
        run_births * case
            when count(survey_births) over analysis < count(*) over analysis then share_of_women
            else {{ ratio('survey_births', 'sum(survey_births) over analysis') }}
        end,
        survey_births
    ) as births,
    women_15_49 * abortions_per_1000_women / 1000 as abortions,
    coalesce(infant_deaths_per_1000_births / 1000, infant_mortality) as infant_deaths_per_birth,
    coalesce(neonatal_deaths_per_1000_births / 1000, neonatal_mortality) as neonatal_deaths_per_birth
from resolved
window analysis as (partition by analysis_id)
