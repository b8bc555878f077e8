{{ config(materialized='scratch') }}
-- One row per group and breakdown that it is summed into. The marts all pass through here, so an analysis
-- in error has no results.
with groups as (
    select
        groups.*,
        regions.region_order
    from {{ ref('int_analysis_groups') }} as groups
    inner join {{ ref('int_analysis_regions') }} as regions using (analysis_id, region)
    anti join {{ ref('cost_findings') }} as found
        on groups.analysis_id = found.analysis_id and severity = 'error'
),

categories as (
    select
        group_id,
        analysis_id,
        n_unweighted,
        unnest(['total', 'region', 'wealth', 'union_status']) as dimension,
        unnest(['Total', region, wealth, union_status]) as category,
        unnest([
            1,
            region_order,
            list_position(['Poorest', 'Poorer', 'Middle', 'Richer', 'Richest', 'Missing'], wealth),
            list_position(['In union', 'Not in union', 'Missing'], union_status)
        ])::integer as category_order
    from groups
),

sized as (
    select
        * exclude (n_unweighted),
        (sum(n_unweighted) over (partition by analysis_id, dimension, category))::bigint as n_unweighted
    from categories
    qualify dimension = 'region' or bool_or(category != 'Missing') over (partition by analysis_id, dimension)
)

select
    *,
    case when n_unweighted is null then 'ok' else {{ reliability('n_unweighted') }} end as reliability
from sized
