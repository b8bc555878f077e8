-- One row per analysis and service, by the steps of section 6.
with deflators as (
    select * from {{ source('inputs', 'price_deflators') }}
),

studies as (
    select
        costs.analysis_id,
        costs.service,
        costs.study,
        costs.study_year,
        sum(
            (costs.direct_cost - coalesce(costs.excluded_cost, 0))
            / coalesce(costs.years_of_protection, methods.years_of_protection, 1)
            * coalesce(costs.share_of_clients, 1)
        ) as weighted_cost,
        sum(coalesce(costs.share_of_clients, 1)) as clients
    from {{ source('inputs', 'unit_costs') }} as costs
    left join {{ ref('method_assumptions') }} as methods on costs.service = methods.method
    anti join {{ ref('cost_findings') }} as found
        on costs.analysis_id = found.analysis_id and severity = 'error'
    group by all
),

inflated as (
    select
        studies.*,
        analyses.year,
        analyses.currency,
        analyses.indirect_cost_ratio,
        {{ ratio('studies.weighted_cost', 'studies.clients') }} * case
            when studies.study_year = analyses.year then 1
            else {{ ratio('prices_now.deflator', 'prices_then.deflator') }}
        end as cost,
        {{ recency_weight('studies.study_year') }} as weight,
        case when cost is null then if(prices_now.deflator is null, analyses.year, studies.study_year) end
            as lacking_year
    from studies
    inner join {{ source('inputs', 'cost_analyses') }} as analyses using (analysis_id)
    left join deflators as prices_now
        on studies.analysis_id = prices_now.analysis_id and analyses.year = prices_now.year
    left join deflators as prices_then
        on studies.analysis_id = prices_then.analysis_id and studies.study_year = prices_then.year
)

select
    analysis_id,
    service,
    year,
    coalesce(currency, 'USD') as currency,
    count(*) as studies,
    {{ complete_sum('cost') }} / count(*) as simple_direct_cost,
    {{ ratio(complete_sum('cost * weight'), 'sum(weight)') }} as direct_cost,
    direct_cost * (1 + indirect_cost_ratio) as unit_cost,
    {{ notes(
        "'price_deflators lacks ' || string_agg(distinct lacking_year::varchar, ', ' order by lacking_year::varchar) || '.'",
        "case when indirect_cost_ratio is null then 'No indirect_cost_ratio is given; give 0 for none.' end"
    ) }} as note
from inflated
group by analysis_id, service, year, currency, indirect_cost_ratio
