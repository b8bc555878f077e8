-- Findings on analysis_regions, and on a region's figures that are each possible, but not together.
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
        array_to_string(names, ', ') as listed,
        string_agg(regions.region, ', ' order by region_order) filter (where has_size is not true)
            as unsized
    from {{ ref('int_analysis_regions') }} as regions
    left join given using (analysis_id, region)
    group by analysis_id
),

checked as (
    select * from given
    inner join regions using (analysis_id)
)

{{ finding('analysis_regions.region', '{region} is not a region of {survey_id}.', 'Use one of: {listed}.') }}
from checked
where not list_contains(names, region)
union all
{{ finding('analysis_regions.women_15_49', 'The size is given twice.',
    'Give population or women_15_49, here or in cost_analyses.') }}
from checked
where has_size and (has_national_size or population + women_15_49 is not null)
union all
{{ finding('analysis_regions.women_15_49', 'There is no size for {unsized}.',
    'Give that of every region or of none.') }}
from checked
where has_size and not has_national_size and unsized is not null
union all
{{ finding('analysis_regions.women_15_49', 'There is no survey to share out the national size.',
    'Give each region its own instead.') }}
from checked
where has_national_size and not has_size and survey_id is null and len(names) > 1
union all
{{ finding('analysis_regions.modern_users', 'A count is lacking.',
    'Give all of modern_users, traditional_users and nonusers_at_risk, or none.') }}
from checked
where list_count([modern_users, traditional_users, nonusers_at_risk]) in (1, 2)
union all
{{ finding('analysis_regions.births', 'births and births_per_1000_women_15_44 each fix the other.',
    'Keep one.') }}
from checked
where births + births_per_1000_women_15_44 is not null
{% for severity, column, condition, message, next_step in [
    ('error', 'women_15_44', 'women_15_44 > women_15_49 + 1e-6',
        'there are more women aged 15-44 than 15-49', 'Correct one of the two.'),
    ('error', 'nonusers_at_risk', 'modern_users + traditional_users + nonusers_at_risk > women_15_49 + 1e-6',
        'more women are at risk than are aged 15-49', 'Correct the counts or the size.'),
    ('error', 'births', 'births > women_15_49',
        'there are more births than women', 'Give both as plain numbers, not in thousands.'),
    ('error', 'failure_rate_ratio', 'unintended_births < 0',
        'the abortions need more unintended pregnancies than this ratio gives', 'Correct one of the two.'),
    ('error', 'failure_rate_ratio', 'intended_births < -1e-6',
        'this ratio gives more unintended births than there are births', 'Correct one of the two.'),
    ('error', 'deaths_per_100000_abortions', 'abortion_deaths > maternal_deaths',
        'deaths from abortion exceed all maternal deaths, which include them', 'Correct the rates.'),
    ('error', 'neonatal_deaths_per_1000_births', 'neonatal_deaths_per_birth > infant_deaths_per_birth',
        'neonatal mortality exceeds infant mortality, which includes it', 'Give both rates.'),
    ('warning', 'failure_rate_ratio', 'failure_rate_ratio * highest_failure_rate > 1',
        'an adjusted failure rate exceeds one pregnancy a year', 'Check the abortion rate and the need.'),
    ('warning', 'abortions_per_1000_women', 'abortions_per_1000_women between 1e-9 and 0.5',
        'the abortion rate is very low', 'Check that it is per 1,000 women, not per woman.'),
    ('warning', 'infant_deaths_per_1000_births', 'infant_deaths_per_1000_births between 1e-9 and 0.5',
        'infant mortality is very low', 'Check that it is per 1,000 births, not per birth.')
] -%}
union all
{{ finding('{table_name}.' ~ column, 'In {region}, ' ~ message ~ '.', next_step, severity) }}
from {{ ref('int_region_pregnancies') }}
where {{ condition }}
{% endfor -%}
