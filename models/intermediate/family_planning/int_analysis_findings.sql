-- Findings on cost_analyses, analysis_methods and cost_scenarios, and rows that belong to no analysis.
with analyses as (
    select * from {{ source('inputs', 'cost_analyses') }}
),

methods as (
    select
        *,
        (select string_agg(method, ', ' order by method) from {{ ref('method_assumptions') }}) as listed,
        analysis_id in (
            select analysis_id from {{ ref('int_analysis_regions') }}
            where is_counted
        ) as is_counted
    from {{ source('inputs', 'analysis_methods') }}
)

{{ finding('cost_analyses.survey_id', 'Survey {survey_id} is not loaded.', 'Load it, or correct the id.') }}
from analyses anti join {{ source('raw', 'surveys') }} using (survey_id)
where survey_id is not null
union all
{{ finding('cost_analyses.survey_id', 'Analysis {analysis_id} has no survey and no row in analysis_regions.',
    'Give one or the other.') }}
from analyses anti join {{ source('inputs', 'analysis_regions') }} using (analysis_id)
where survey_id is null
union all
{{ finding('cost_analyses.run_id', 'No projection run {run_id} covers {year}.',
    'Import the run, or correct the run or the year.') }}
from analyses anti join {{ ref('int_analysis_runs') }} using (analysis_id)
where run_id is not null
union all
{{ finding('cost_analyses.population', 'The size is given twice.',
    'Keep one of run_id, population and women_15_49.') }}
from analyses
where list_count([run_id, population::varchar, women_15_49::varchar]) > 1
union all
{{ finding('cost_analyses.share_women_15_44', 'It needs a share_women_15_49 at least as large.',
    'Give both as shares of the whole population.') }}
from analyses
where share_women_15_44 > coalesce(share_women_15_49, 0)
union all
{{ finding('cost_analyses.abortion_dalys', 'abortion_dalys exceed maternal_dalys, which include them.',
    'Correct one of the two.') }}
from analyses
where abortion_dalys > maternal_dalys
union all
{{ finding('analysis_methods.method', '{method} is not a method.', 'Use one of: {listed}.') }}
from methods anti join {{ ref('method_assumptions') }} using (method)
union all
{{ finding('analysis_methods.users', 'These users are not read.',
    'Give them only to divide the modern_users and traditional_users of analysis_regions.', 'warning') }}
from methods
where users is not null and (method = 'none' or not is_counted)
union all
{{ finding('cost_scenarios.share_traditional_switching',
    'The shares of traditional users who switch and who stop sum to more than 1.',
    'Lower one of them.', about='null') }}
from {{ ref('cost_scenarios') }}
where not is_possible
union all
{{ finding('cost_scenarios.scenario', 'The others are compared with current, so it cannot change.',
    'Choose another name.', about='null') }}
from {{ ref('cost_scenarios') }}
where scenario = 'current'
    and share_need_met + share_traditional_switching + share_modern_stopping + share_traditional_stopping > 0
{% for table in ['cost_analyses', 'analysis_regions'] -%}
union all
{{ finding(table ~ '.failure_rate_ratio', 'It and share_births_unintended each fix the other.',
    'Keep one.') }}
from {{ source('inputs', table) }}
where failure_rate_ratio + share_births_unintended is not null
{% endfor -%}
{% for table in ['analysis_regions', 'analysis_methods', 'unit_costs', 'care_services', 'price_deflators'] -%}
union all
{{ finding(table ~ '.analysis_id', 'Analysis {analysis_id} is not in cost_analyses.',
    'Import it too, or correct the name.') }}
from {{ source('inputs', table) }} anti join analyses using (analysis_id)
{% endfor -%}
