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

risks as (
    select
        analysis_id,
        region,
        max(risk_ratio) as risk_ratio
    from {{ ref('int_analysis_groups') }}
    group by all
),

births as (
    select
        regions.*,
        expected_pregnancies,
        highest_failure_rate,
        -- Where a run changes contraceptive use, the odds that a birth is unintended follow the risk.
        share_mistimed + share_unwanted as surveyed_share,
        coalesce({{ ratio('risk_ratio', '1 + (risk_ratio - 1) * surveyed_share') }}, 1) as change_in_share,
        case
            when given_ratio is null
                then births * coalesce(share_births_unintended, change_in_share * surveyed_share)
            else {{ births_among('given_ratio * expected_pregnancies', 'abortions') }}
        end as unintended_births,
        case
            when coalesce(given_ratio, share_births_unintended) is null
                then births * change_in_share * share_mistimed
        end as mistimed_births
    from {{ ref('int_analysis_regions') }} as regions
    inner join expected using (analysis_id, region)
    inner join risks using (analysis_id, region)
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
            when not has_own_births and gfr_reliability = 'suppress'
                then 'A region''s fertility rests on few women.'
        end,
        case
            when not has_own_births and run_id is null and gfr_months = 12
                then 'The survey has only last births, so its fertility covers 12 months and runs low.'
        end,
        case when has_own_births then 'The births given are used, not those of run ' || run_id || '.' end,
        case
            when is_counted then 'The users given are counted, not those of run ' || run_id || '.'
            when not has_run_use then 'Run ' || run_id || ' has no users by method, so use is the survey''s.'
        end
    ] as notes
from births
