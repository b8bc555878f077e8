-- One row per region of a survey that an analysis names, with the survey's rates. A survey that cannot
-- count women by region is one region, Total. A region whose weights are all zero is left out.
with categories as (
    select
        survey_id,
        dimension,
        category,
        min(category_order) as region_order,
        {{ complete_sum('women') }} as women,
        sum(women) filter (where is_under_45) as women_15_44
    from {{ ref('int_need_sums') }}
    where
        dimension in ('total', 'region')
        and category <> 'Missing'
        and survey_id in (select analyses.survey_id from {{ source('inputs', 'cost_analyses') }} as analyses)
    group by all
),

regions as (
    select * from categories
    where women is distinct from 0
    qualify
        (dimension = 'region')
        = bool_or(dimension = 'region' and women is not null) over (partition by survey_id)
),

fertility as (
    {{ in_usual_window(ref('fertility_rates')) }}
),

mortality as (
    select * from {{ ref('child_mortality') }}
    where window_months = 120
)

select
    survey_id,
    dimension,
    category as region,
    regions.region_order,
    {{ ratio('regions.women', 'sum(regions.women) over (partition by survey_id)') }} as share_of_women,
    case
        when surveys.last_age < 49
            then 'The survey stops at age ' || surveys.last_age
                || ', so it cannot tell the need of all women.'
    end as age_note,
    case when age_note is null then {{ ratio('regions.women_15_44', 'regions.women') }} end as share_under_45,
    fertility.gfr,
    fertility.gfr_age_end,
    fertility.window_months as gfr_months,
    fertility.reliability as gfr_reliability,
    intentions.share_mistimed,
    intentions.share_unwanted,
    mortality.infant_mortality,
    mortality.neonatal_mortality,
    mortality.reliability as mortality_reliability
from regions
inner join {{ ref('surveys') }} as surveys using (survey_id)
left join fertility using (survey_id, dimension, category)
left join {{ ref('birth_intentions') }} as intentions using (survey_id, dimension, category)
left join mortality using (survey_id, dimension, category)
