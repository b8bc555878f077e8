{{ config(materialized='scratch') }}
-- One row per survey and cluster, with its stratum. Unless the user chose, the strata are those
-- that the connector gives, or else region by residence.
with rules as (
    select
        survey_id,
        coalesce(json_extract_string(settings, '$.strata'), '') as asked,
        case
            when asked = 'none' or not has_clusters then 'none'
            when asked <> 'region_by_residence' and has_strata then if(asked = '', 'the file''s own', asked)
            when asked = '' and json_extract_string(settings, '$.simple_random') = 'true' then 'none'
            else coalesce(nullif(areas, ''), 'none')
        end as strata,
        asked <> 'region_by_residence' and has_strata as uses_variable
    from (
        select
            survey_id,
            count(cluster_id) > 0 as has_clusters,
            count(stratum_id) > 0 as has_strata,
            concat_ws(
                ' by ', if(count(region) > 0, 'region', null), if(count(residence) > 0, 'residence', null)
            ) as areas
        from {{ ref('stg_women') }}
        group by all
    ) as contents
    inner join {{ ref('pending_surveys') }} using (survey_id)
),

-- A cluster that a slip of coding puts in two strata goes to the first.
clusters as (
    select
        survey_id,
        cluster_id,
        strata,
        min(case
            when strata = 'none' then null
            when uses_variable then (stratum_id, null, null)
            else (region_code, region, residence)
        end) as stratum
    from {{ ref('stg_women') }}
    inner join rules using (survey_id)
    where cluster_id is not null
    group by all
)

select
    survey_id,
    cluster_id,
    strata,
    dense_rank() over (partition by survey_id order by stratum) as stratum_id,
    count(*) over (partition by survey_id, stratum) as stratum_clusters
from clusters
