-- One row per analysis, category and scenario: a year's costs, and their return against current use.
with sums as (
    select
        categories.analysis_id,
        dimension,
        category,
        category_order,
        scenario,
        scenario_order,
        coalesce(currency, 'USD') as currency,
        {{ complete_sum('contraceptive_cost') }} as contraceptive_cost,
        {{ complete_sum('births * cost_per_birth + ' ~ times('cost_per_miscarriage', 'miscarriages')) }}
            as maternal_newborn_cost,
        {{ complete_sum('abortions * cost_per_abortion') }} as post_abortion_cost,
        {{ complete_sum('dalys') }} as dalys,
        n_unweighted,
        reliability,
        {{ distinct_notes('notes || daly_notes || cost_notes') }} as note
    from {{ ref('int_scenario_health') }}
    inner join {{ ref('int_care_costs') }} using (analysis_id)
    inner join {{ ref('int_group_categories') }} as categories using (group_id)
    group by all
),

compared as (
    select
        *,
        contraceptive_cost + maternal_newborn_cost + post_abortion_cost as total_cost,
        0 - {{ averted('contraceptive_cost') }} as extra_contraceptive_cost,
        {{ averted('maternal_newborn_cost') }} + {{ averted('post_abortion_cost') }} as care_saving,
        {{ averted('dalys') }} as dalys_averted
    from sums
)

select
    * exclude (dalys, note),
    care_saving - extra_contraceptive_cost as net_saving,
    {{ ratio('care_saving', 'extra_contraceptive_cost') }} as saving_per_dollar,
    {{ ratio('extra_contraceptive_cost', 'dalys_averted') }} as cost_per_daly_averted,
    {{ ratio('extra_contraceptive_cost - care_saving', 'dalys_averted') }} as net_cost_per_daly_averted,
    {{ notes(
        'note',
        "case when extra_contraceptive_cost = 0 or dalys_averted = 0
        then 'With no change from current, there is nothing to divide by.' end"
    ) }} as note
from compared
