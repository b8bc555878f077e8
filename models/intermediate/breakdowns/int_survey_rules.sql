-- One row per loaded survey and row of breakdown_categories that applies to it.
select
    breakdowns.survey_id,
    rules.* exclude (survey_id),
    -- The lowest that matches decides.
    (rules.survey_id is null)::integer
    + case when lower(rules.label) = 'any_other' then 2 else 0 end as precedence
from {{ source('inputs', 'breakdown_categories') }} as rules
inner join {{ ref('int_survey_breakdowns') }} as breakdowns
    on rules.dimension = breakdowns.dimension and coalesce(rules.survey_id = breakdowns.survey_id, true)
