{{ config(materialized='scratch') }}
-- One row per group and scenario. Unintended pregnancies end as the region's do today (section 4c), so each
-- outcome is the region's, times the group's expected pregnancies over those that the region expects today.
with methods as (
    select
        group_id,
        scenario,
        {{ complete_sum('expected_pregnancies') }} as expected_pregnancies,
        {{ complete_sum('cost') }} as contraceptive_cost
    from {{ ref('int_scenario_methods') }}
    group by all
),

scaled as (
    select
        women.* exclude (notes),
        methods.contraceptive_cost,
        {{ ratio('methods.expected_pregnancies', 'regions.expected_pregnancies') }} as scale,
        women.share_of_intended_births * regions.intended_births as intended_births,
        scale * regions.unintended_births as unintended_births,
        scale * regions.abortions as abortions,
        scale * regions.unintended_pregnancies as unintended_pregnancies,
        women.notes || regions.notes || [
            case
                when methods.expected_pregnancies is null and regions.expected_pregnancies is not null
                    then 'No method mix is known for new modern users.'
            end
        ] as notes
    from {{ ref('int_scenario_women') }} as women
    inner join methods using (group_id, scenario)
    inner join {{ ref('int_region_pregnancies') }} as regions using (analysis_id, region)
)

select
    *,
    intended_births + unintended_births as births,
    {{ miscarriages('births', 'abortions') }} as miscarriages,
    {{ pregnancies('intended_births', 0) }} as intended_pregnancies,
    intended_pregnancies + unintended_pregnancies as pregnancies
from scaled
