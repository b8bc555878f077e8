-- Problems with rows of cost_analyses, and rows of other tables that belong to no analysis.
with analyses as (
    select * from {{ source('inputs', 'cost_analyses') }}
)

select
    {{ finding('cost_analyses', 'survey_id') }},
    format('Survey {} is not loaded. Load it, or correct the id.', survey_id) as message
from analyses
anti join {{ source('raw', 'surveys') }} using (survey_id)
where survey_id is not null
union all
select
    {{ finding('cost_analyses', 'survey_id') }},
    format('Analysis {} has no survey and no row in analysis_regions. Give one or the other.', analysis_id)
        as message
from analyses
anti join {{ source('inputs', 'analysis_regions') }} using (analysis_id)
where survey_id is null
union all
select
    {{ finding('cost_analyses', 'run_id') }},
    format('No projection run {} covers {}. Import the run, or correct the run or the year.', run_id, year)
        as message
from analyses
anti join {{ ref('int_projected_women') }} using (analysis_id)
where run_id is not null
union all
select
    {{ finding('cost_analyses', 'population') }},
    'The size is given twice. Keep one of run_id, population and women_15_49.' as message
from analyses
where list_count([run_id, population::varchar, women_15_49::varchar]) > 1
union all
select
    {{ finding('cost_analyses', 'share_women_15_44') }},
    'share_women_15_44 needs a share_women_15_49 at least as large. Both are shares of the whole population.'
        as message
from analyses
where share_women_15_44 > coalesce(share_women_15_49, 0)
union all
select
    {{ finding('cost_analyses', 'abortion_dalys') }},
    'abortion_dalys exceed maternal_dalys, which include them. Correct one of the two.' as message
from analyses
where abortion_dalys > maternal_dalys
{% for table in ['cost_analyses', 'analysis_regions'] -%}
union all
select
    {{ finding(table, 'failure_rate_ratio') }},
    'failure_rate_ratio and share_births_unintended each fix the other. Keep one.' as message
from {{ source('inputs', table) }}
where failure_rate_ratio is not null and share_births_unintended is not null
{% endfor -%}
{% for table in ['analysis_regions', 'analysis_methods', 'unit_costs', 'care_services', 'price_deflators'] -%}
union all
select
    {{ finding(table, 'analysis_id') }},
    format('Analysis {} is not in cost_analyses. Import it too, or correct the name.', analysis_id) as message
from {{ source('inputs', table) }}
anti join analyses using (analysis_id)
{% endfor -%}
