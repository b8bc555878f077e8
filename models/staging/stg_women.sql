{{ config(materialized='scratch', tags=['surveys']) }}
-- In a simple random sample each woman is a cluster.
with women as (
    {{ connector_rows('women') }}
),

simple_random as (
    select survey_id from {{ ref('pending_surveys') }}
    where json_extract_string(settings, '$.simple_random') = 'true'
)

select
    * replace (
        if(survey_id in (select simple_random.survey_id from simple_random), woman_id, cluster_id) as cluster_id
    )
from women
