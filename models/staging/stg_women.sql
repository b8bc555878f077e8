{{ config(materialized='scratch', tags=['surveys']) }}
-- In a simple random sample each woman is a cluster.
-- Unmet need is computed where a connector gives its signs.
with women as (
    {{ connector_rows('women') }}
),

fecundity as (
    {{ connector_rows('fecundity') }}
),

simple_random as (
    select survey_id from {{ ref('pending_surveys') }}
    where json_extract_string(settings, '$.simple_random') = 'true'
)

select
    women.* replace (
        if(survey_id in (select simple_random.survey_id from simple_random), woman_id, cluster_id)
            as cluster_id,
        if(fecundity.woman_id is null, unmet_need, {{ revised_need() }}) as unmet_need
    ),
    (row_number() over ())::integer as woman_key
from women
left join fecundity using (survey_id, woman_id)
