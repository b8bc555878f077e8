-- One row per set, year and area: its share of its parent, after growing as it did between the censuses.
with sets as (
    select
        *,
        {{ years_to_mid('second_census_year', 'first_census') }}
        - {{ years_to_mid('second_census_year', 'second_census') }} as years_between
    from {{ source('inputs', 'area_sets') }}
    anti join {{ ref('area_findings') }} using (area_set)
),

grown as (
    select
        area_set,
        year,
        area,
        parent_area,
        level,
        total,
        case
            when first_population is null or rule = 'constant_share' then 'ratio'
            when rule = 'linear' then 'linear'
            else 'growth'
        end as method,
        {{ safe_ln(ratio('second_population', 'first_population')) }} / years_between as census_growth_rate,
        {{ years_to_mid('year', 'second_census') }} as years,
        case method
            when 'growth' then second_population * exp(census_growth_rate * years)
            when 'linear'
                then second_population + (second_population - first_population) * years / years_between
            else second_population
        end as extended,
        -- Areas that have all run out keep their shares of a parent that has not.
        greatest(extended, 1e-12 * second_population) as unprorated
    from {{ ref('int_area_levels') }}
    inner join sets using (area_set)
    inner join {{ ref('int_area_totals') }} using (area_set)
),

cumulated as (
    select
        *,
        sum(unprorated) over (partition by area_set, year, parent_area order by area) as running_sum
    from grown
)

select
    * exclude (years, unprorated, running_sum),
    unprorated / max(running_sum) over siblings as share_of_parent,
    coalesce(lag(running_sum) over (siblings order by area), 0) / max(running_sum) over siblings
        as share_before,
    running_sum / max(running_sum) over siblings as share_through
from cumulated
window siblings as (partition by area_set, year, parent_area)
