-- One row per analysis with an error in its inputs.
select distinct analysis_id
from {{ ref('int_cost_findings') }}
where severity = 'error'
