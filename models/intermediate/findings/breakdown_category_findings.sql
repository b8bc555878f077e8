{{ config(materialized='view') }}
-- One row per fault in the table breakdown_categories.
with given as (
    select * from {{ source('inputs', 'breakdown_categories') }}
),

breakdowns as (
    select * from {{ source('inputs', 'breakdowns') }}
),

hits as (
    select
        rules.*,
        answers.label as found_label,
        answers.category as found_category,
        answers.rival_category
    from {{ ref('int_survey_rules') }} as rules
    left join {{ ref('int_breakdown_values') }} as answers
        on rules.survey_id = answers.survey_id and rules.dimension = answers.dimension
            and {{ rule_matches('rules', 'answers') }}
)

select
    {{ row_finding('breakdown_categories', 'dimension') }},
    'the table breakdowns has no row for ' || dimension || '.' as message,
    'Add one that names its variable.' as next_step
from given
where dimension not in (select breakdowns.dimension from breakdowns)
qualify row_number() over (partition by dimension order by source_file, source_row) = 1
union all by name
select
    {{ row_finding('breakdown_categories', 'code') }},
    'give a label or a code, and not both.' as message,
    'A range runs from code up to last_code.' as next_step
from given
where (label is null) = (code is null) or last_code < code or (last_code is not null and code is null)
union all by name
select
    {{ row_finding('breakdown_categories', 'code') }},
    'a code of this variable means something else in each survey.' as message,
    'Use the label, or give survey_id.' as next_step
from given
where code is not null and survey_id is null
    and dimension in (
        select breakdowns.dimension from breakdowns
        where breakdowns.survey_id is null
            and lower(breakdowns.variable) in ('region', 'v024', 'v101', 'hh7', 'religion', 'v130', 'v131')
    )
union all by name
select
    {{ row_finding('breakdown_categories', 'category') }},
    min(found_label) || ' in ' || survey_id || ' is put in both ' || found_category || ' and '
    || rival_category || '.' as message,
    'Keep one.' as next_step
from hits
where rival_category is not null and category in (found_category, rival_category)
group by dimension, source_file, source_row, survey_id, found_category, rival_category
union all by name
select
    {{ row_finding('breakdown_categories', 'label', 'warning') }},
    coalesce(label, 'the code ' || printf('%.15g', code)) || ' matches no woman of '
    || string_agg(distinct survey_id, ', ' order by survey_id) || '.' as message
from hits
where lower(coalesce(label, '')) not in ('any_other', 'no_answer')
group by dimension, source_file, source_row, label, code
having count(found_label) = 0
