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
    {{ problem('breakdown_categories', 'dimension', 'error') }},
    'the table breakdowns has no row for ' || dimension || '. Add one that names its variable.' as message
from given
where dimension not in (select breakdowns.dimension from breakdowns)
qualify row_number() over (partition by dimension order by source_file, source_row) = 1
union all
select
    {{ problem('breakdown_categories', 'survey_id', 'error') }},
    {{ no_such_survey() }} as message
from given
where survey_id is not null
    and survey_id not in (select surveys.survey_id from {{ source('raw', 'surveys') }} as surveys)
union all
select
    {{ problem('breakdown_categories', 'code', 'error') }},
    'give a label or a code, and not both. A range runs from code up to last_code.' as message
from given
where (label is null) = (code is null) or last_code < code or (last_code is not null and code is null)
union all
select
    {{ problem('breakdown_categories', 'code', 'error') }},
    'a code of this variable means something else in each survey. Use the label, or give survey_id.'
        as message
from given
where code is not null and survey_id is null
    and dimension in (
        select breakdowns.dimension from breakdowns
        where breakdowns.survey_id is null
            and lower(breakdowns.variable) in ('region', 'v024', 'v101', 'hh7', 'religion', 'v130', 'v131')
    )
union all
select
    {{ problem('breakdown_categories', 'category', 'error') }},
    min(found_label) || ' in ' || survey_id || ' is put in both ' || found_category || ' and '
    || rival_category || '. Keep one.' as message
from hits
where rival_category is not null and category in (found_category, rival_category)
group by dimension, source_file, source_row, survey_id, found_category, rival_category
union all
select
    {{ problem('breakdown_categories', 'label', 'warning') }},
    coalesce(label, 'the code ' || printf('%.15g', code)) || ' matches no woman of '
    || string_agg(distinct survey_id, ', ' order by survey_id) || '.' as message
from hits
where lower(coalesce(label, '')) not in ('any_other', 'no_answer')
group by dimension, source_file, source_row, label, code
having count(found_label) = 0
