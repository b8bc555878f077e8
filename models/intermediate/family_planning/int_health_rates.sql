-- One row per analysis and region: deaths at the region's rates, and DALYs at the nation's (section 5).
-- What abortion causes follows abortions, and the rest of today's maternal burden follows births.
with regions as (
    select * from {{ ref('int_region_pregnancies') }}
),

nations as (
    select
        analysis_id,
        {{ complete_sum('births') }} as births,
        {{ complete_sum('abortions') }} as abortions
    from regions
    group by all
)

select
    analysis_id,
    regions.region,
    regions.infant_deaths_per_birth,
    regions.neonatal_deaths_per_birth,
    regions.deaths_per_100000_abortions / 1e5 as deaths_per_abortion,
    regions.maternal_deaths_per_100000_births / 1e5
    - coalesce({{ ratio('regions.abortion_deaths', 'regions.births') }}, 0) as deaths_per_birth,
    {{ times('analyses.abortion_dalys', ratio(1, 'nations.abortions')) }} as dalys_per_abortion,
    analyses.abortion_dalys is not null as has_abortion_dalys,
    {{ ratio('analyses.maternal_dalys - coalesce(analyses.abortion_dalys, 0)', 'nations.births') }}
        as dalys_per_birth,
    {{ ratio('analyses.perinatal_dalys', 'nations.births') }} as perinatal_dalys_per_birth,
    [
        case
            when regions.maternal_deaths_per_100000_births is null
                then 'No maternal_deaths_per_100000_births is given.'
            when deaths_per_abortion is null
                then 'No deaths_per_100000_abortions is given, so all maternal deaths follow births.'
        end,
        case when infant_deaths_per_birth is null then 'No infant_deaths_per_1000_births is given.' end,
        case when neonatal_deaths_per_birth is null then 'No neonatal_deaths_per_1000_births is given.' end,
        case
            when regions.infant_deaths_per_1000_births is null and regions.infant_mortality is not null
                and regions.mortality_reliability = 'suppress'
                then 'A region''s infant mortality rests on few children.'
        end
    ] as death_notes,
    [
        case
            when analyses.maternal_dalys is null then 'No maternal_dalys are given.'
            when not has_abortion_dalys
                then 'No abortion_dalys are given, so all maternal DALYs follow births.'
        end,
        case when analyses.perinatal_dalys is null then 'No perinatal_dalys are given.' end,
        case
            when
                (analyses.perinatal_dalys is not null and perinatal_dalys_per_birth is null)
                or (analyses.maternal_dalys is not null and dalys_per_birth is null)
                or (has_abortion_dalys and dalys_per_abortion is null)
                then 'DALYs cannot be shared out without the births and abortions of the whole area.'
        end
    ] as daly_notes
from regions
inner join nations using (analysis_id)
inner join {{ source('inputs', 'cost_analyses') }} as analyses using (analysis_id)
