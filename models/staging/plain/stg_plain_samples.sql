{{ config(materialized='scratch', tags=['surveys']) }}
{% set factors = ['factor_total', 'factor_residence', 'factor_region', 'factor_education', 'factor_wealth'] %}
-- One row per pending survey of plain files: what must be decided before a row is read.
select
    survey_id,
    surveys.programme,
    {{ weight_unit('avg(weight)') }} as weight_unit,
    {{ factor_units(factors) }},
    has_factors as is_ever_married_sample,
    count(factor_total) > 0 as lists_factors,
    {{ clusters_restart('coalesce(stratum_id, region)', 'cluster_id') }} as clusters_restart,
    clusters_restart and not {{ is_overruled("'clusters_restart'") }} as nests_clusters
from {{ source('raw', 'plain_women') }}
inner join {{ ref('pending_surveys') }} as surveys using (survey_id)
where weight >= 0 and isfinite(weight)
group by survey_id, surveys.programme, surveys.settings
