-- One row per analysis, region or total, scenario and method that has women at risk.
with sums as (
    select
        categories.analysis_id,
        categories.dimension,
        category,
        category_order,
        scenario,
        scenario_order,
        method,
        method_type,
        {{ complete_sum('women') }} as women,
        failure_rate,
        {{ complete_sum(times('methods.expected_pregnancies', 'failure_rate_ratio')) }}
            as unintended_pregnancies,
        {{ complete_sum('cost') }} as cost,
        n_unweighted,
        reliability
    from {{ ref('int_scenario_methods') }} as methods
    inner join {{ ref('int_region_pregnancies') }} using (analysis_id, region)
    inner join {{ ref('int_group_categories') }} as categories using (group_id)
    where categories.dimension in ('total', 'region')
    group by all
)

select
    *,
    unintended_pregnancies / women as adjusted_failure_rate,
    {{ notes(
        "case when unintended_pregnancies is null then 'analysis_pregnancies says why there is no ratio.' end",
        "case when cost is null then 'No unit cost is known.' end"
    ) }} as note
from sums
where women > 0
