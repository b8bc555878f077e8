{{ config(materialized='scratch', tags=['surveys']) }}
-- The surveys that this run builds. Connectors read only these from raw.
select surveys.*
from {{ source('raw', 'surveys') }} as surveys
inner join {{ ref('int_survey_states') }} as states using (survey_id)
where states.is_pending
