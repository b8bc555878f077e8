-- Inputs that give no result for want of another. These only warn, so that files can come one at a time.
with analyses as (
    select * from {{ source('inputs', 'cost_analyses') }}
),

costs as (
    select * from {{ source('inputs', 'unit_costs') }}
),

price_years as (
    select
        analysis_id,
        costs.source_file,
        costs.source_row,
        unnest([analyses.year, costs.study_year]) as year
    from costs
    inner join analyses using (analysis_id)
    where costs.study_year != analyses.year
),

unpriced as (
    select
        analysis_id,
        string_agg(distinct method, ', ' order by method) as methods
    from {{ ref('int_group_methods') }} as used
    anti join costs on used.analysis_id = costs.analysis_id and costs.service in (used.method, 'any_other')
    where method_type = 'modern' and women > 0
    group by analysis_id
),

regions as (
    select * from {{ ref('int_region_pregnancies') }}
)

{{ finding('unit_costs.study_year', 'price_deflators has no row for {analysis_id} and the year {year}.',
    'Add it, or the costs that need it are null.', 'warning') }}
from price_years anti join {{ source('inputs', 'price_deflators') }} using (analysis_id, year)
qualify row_number() over (partition by analysis_id, year order by source_file, source_row) = 1
union all
{{ finding('care_services.service', 'unit_costs has no row for {analysis_id} and {service}.',
    'Add it, or the cost of care is null.', 'warning') }}
from {{ source('inputs', 'care_services') }} anti join costs using (analysis_id, service)
where service not in (select method from {{ ref('method_assumptions') }})
union all
{{ finding('cost_analyses.analysis_id', 'unit_costs has no row for {analysis_id} and {methods}.',
    'Add each, or any_other, or the cost of contraception is null.', 'warning') }}
from analyses inner join unpriced using (analysis_id) semi join costs using (analysis_id)
union all
{{ finding('cost_analyses.indirect_cost_ratio', 'Its unit_costs need an indirect_cost_ratio.',
    'Give 0 for none.', 'warning') }}
from analyses semi join costs using (analysis_id)
where indirect_cost_ratio is null
union all
{{ finding('cost_analyses.maternal_dalys', 'abortion_dalys need the maternal_dalys that include them.',
    'Give those too.', 'warning') }}
from analyses
where abortion_dalys is not null and maternal_dalys is null
{% for column, condition, needs in [
    ('population', 'population is not null and women_15_49 is null', 'share_women_15_49 in cost_analyses'),
    ('births_per_1000_women_15_44', 'has_own_births and births is null', 'women_15_44 or share_women_15_44'),
    ('abortions_per_1000_women', 'abortions_per_1000_women is not null and abortions is null', 'women_15_49'),
    ('modern_users', 'is_counted and modern_users is not null and expected_pregnancies is null',
        'rows of analysis_methods with the users of modern and traditional methods'),
    ('deaths_per_100000_abortions', 'deaths_per_100000_abortions is not null
        and abortions_per_1000_women + maternal_deaths_per_100000_births is null',
        'abortions_per_1000_women and maternal_deaths_per_100000_births')
] -%}
union all
{{ finding('{table_name}.' ~ column, 'In {analysis_id}, ' ~ column ~ ' needs ' ~ needs ~ '.',
    'Give what is lacking.', 'warning') }}
from regions
where {{ condition }}
qualify row_number() over (partition by analysis_id, source_file, source_row) = 1
{% endfor -%}
