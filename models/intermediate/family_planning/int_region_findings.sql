-- Problems with rows of analysis_regions.
with given as (
    select
        given.*,
        analyses.survey_id,
        coalesce(given.population, given.women_15_49) is not null as has_size,
        coalesce(analyses.run_id, analyses.population::varchar, analyses.women_15_49::varchar) is not null
            as has_national_size
    from {{ source('inputs', 'analysis_regions') }} as given
    inner join {{ source('inputs', 'cost_analyses') }} as analyses using (analysis_id)
),

regions as (
    select
        analysis_id,
        list(regions.region order by regions.region_order) as names,
        string_agg(regions.region, ', ' order by region_order) filter (where has_size is not true)
            as unsized
    from {{ ref('int_analysis_regions') }} as regions
    left join given using (analysis_id, region)
    group by all
),

checked as (
    select * from given
    inner join regions using (analysis_id)
)

select
    {{ finding('analysis_regions', 'region') }},
    format('{} is not a region of {}. Use one of: {}.', region, survey_id, array_to_string(names, ', '))
        as message
from checked
where not list_contains(names, region)
union all
select
    {{ finding('analysis_regions', 'women_15_49') }},
    case
        when has_size and (has_national_size or population + women_15_49 is not null)
            then 'The size is given twice. Give population or women_15_49, here or in cost_analyses.'
        when has_size and unsized is not null
            then format('Give the size of every region or of none. There is none for {}.', unsized)
        when has_national_size and survey_id is null and len(names) > 1
            then 'With no survey to share out the national size, give each region its own instead.'
    end as message
from checked
where message is not null
union all
select
    {{ finding('analysis_regions', 'modern_users') }},
    'Give all of modern_users, traditional_users and nonusers_at_risk, or none.' as message
from checked
where list_count([modern_users, traditional_users, nonusers_at_risk]) in (1, 2)
union all
select
    {{ finding('analysis_regions', 'births') }},
    'births and births_per_1000_women_15_44 each fix the other. Keep one.' as message
from checked
where births is not null and births_per_1000_women_15_44 is not null
