{{ config(materialized='scratch') }}
-- One row per analysis and region: today's pregnancies, and the ratio that makes the failure rates yield
-- the unintended ones (sections 3 and 4). Given the ratio, the same equation gives the unintended births.
with expected as (
    select
        analysis_id,
        region,
        {{ complete_sum('women * failure_rate') }} as expected_pregnancies,
        max(failure_rate) as highest_failure_rate
    from {{ ref('int_group_methods') }}
    group by all
),

births as (
    select
        regions.*,
        expected_pregnancies,
        highest_failure_rate,
        case
            when given_ratio is null
                then births * coalesce(share_births_unintended, share_mistimed + share_unwanted)
            else {{ births_among('given_ratio * expected_pregnancies', 'abortions') }}
        end as unintended_births,
        case
            when coalesce(given_ratio, share_births_unintended) is null then births * share_mistimed
        end as mistimed_births
    from {{ ref('int_analysis_regions') }} as regions
    inner join expected using (analysis_id, region)
)

select
    *,
    births - unintended_births as intended_births,
    coalesce(given_ratio * expected_pregnancies, {{ pregnancies('unintended_births', 'abortions') }})
        as unintended_pregnancies,
    coalesce(given_ratio, {{ ratio('unintended_pregnancies', 'expected_pregnancies') }})
        as failure_rate_ratio,
    births * maternal_deaths_per_100000_births / 1e5 as maternal_deaths,
    abortions * deaths_per_100000_abortions / 1e5 as abortion_deaths,
    [
        case
            when births is null and women_15_49 is not null
                then 'Births are not known: give births, or births_per_1000_women_15_44 and women aged 15-44.'
        end,
        case
            when coalesce(given_ratio, share_births_unintended, share_mistimed) is null
                then 'The intention of births is not known: give share_births_unintended.'
        end,
        case when abortions_per_1000_women is null then 'No abortions_per_1000_women is given.' end,
        case
            when expected_pregnancies is null and modern_users is not null
                then 'The method mix is not known: give modern and traditional users in analysis_methods.'
            when expected_pregnancies = 0
                then 'A region has no woman at risk, so its unintended pregnancies cannot be shared out.'
        end,
        case
            when coalesce(given_births, births_per_1000_women_15_44) is null and gfr_reliability = 'suppress'
                then 'A region''s fertility rests on few women.'
        end,
        case
            when coalesce(given_births, births_per_1000_women_15_44) is null and gfr_months = 12
                then 'The survey has only last births, so its fertility covers 12 months and runs low.'
        end
    ] as notes
from births
