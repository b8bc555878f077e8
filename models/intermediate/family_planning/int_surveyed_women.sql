-- One row per analysis, region, wealth, union status, need and method: the survey's women scaled to the
-- region's (sections 1 and 2).
with sums as (
    select
        regions.analysis_id,
        regions.region,
        regions.women_15_49 as region_women,
        regions.women_15_44 as region_women_15_44,
        {{ analysis_group('sums') }},
        case when regions.age_note is null then sums.need end as need,
        sums.method,
        coalesce(regions.age_note, sums.note) as note,
        {{ complete_sum('sums.women') }} as weight,
        {{ complete_sum('sums.women * sums.is_under_45::integer') }} as weight_15_44,
        sum(sums.n_unweighted) as n_unweighted
    from {{ ref('int_analysis_regions') }} as regions
    inner join {{ ref('int_need_by_definition') }} as sums
        on
            regions.survey_id = sums.survey_id
            and regions.dimension = sums.dimension
            and regions.region = sums.category
            and regions.need_definition = sums.definition
    where not regions.is_counted
    group by all
)

select
    * exclude (region_women, region_women_15_44, weight, weight_15_44),
    region_women * {{ ratio('weight', 'sum(weight) over region') }} as women,
    region_women_15_44 * {{ ratio('weight_15_44', 'sum(weight_15_44) over region') }} as women_15_44
from sums
window region as (partition by analysis_id, region)
