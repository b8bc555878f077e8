{{ config(materialized='scratch', tags=['surveys']) }}
-- One row per pending survey, coded variable and code, with what the code means: by its label if
-- that is clear, else by the programme's standard.
with standards as (
    select * from {{ ref('standard_codes') }}
),

standard_codes as (
    select
        surveys.survey_id,
        standards.table_name,
        standards.variable,
        standards.code,
        standards.meaning as standard_meaning
    from {{ ref('pending_surveys') }} as surveys
    inner join standards on starts_with(standards.table_name, lower(surveys.programme))
    where standards.code is not null
),

codes as (
    select *
    from {{ ref('survey_labels') }}
    full join standard_codes using (survey_id, table_name, variable, code)
    inner join (select distinct table_name, variable, topic from standards) using (table_name, variable)
),

matches as (
    select
        labels.*,
        arg_min(patterns.meaning, patterns.priority) as label_meaning
    from (select distinct topic, code, words from codes) as labels
    inner join {{ ref('label_patterns') }} as patterns
        on case
            when patterns.topic in (labels.topic, 'any') and coalesce(patterns.only_code = labels.code, true)
                then regexp_matches(labels.words, patterns.pattern)
        end
    group by all
),

compared as (
    select
        *,
        try_cast(code as integer) as number,
        coalesce(label_meaning <> standard_meaning and label_meaning <> 'country_specific', false)
            as overrides_standard,
        -- Once a label has moved one code, the standard says nothing of the others. Methods are
        -- added to and moved one at a time.
        topic = 'method' or not bool_or(overrides_standard and label_meaning <> 'missing')
            over (partition by survey_id, table_name, variable) as follows_standard
    from codes
    left join matches using (topic, code, words)
)

select
    survey_id,
    table_name,
    variable,
    topic,
    code,
    number,
    label,
    standard_meaning,
    overrides_standard,
    case
        when label_meaning in ('country_specific', 'mixed') then 'nothing'
        when label_meaning is not null or (topic = 'own' and label is not null) then 'label'
        when standard_meaning is not null and follows_standard then 'code'
        else 'nothing'
    end as read_from,
    nullif(case read_from
        when 'label' then coalesce(label_meaning, arg_min(label, number) over same_label)
        when 'code' then standard_meaning
    end, 'missing') as meaning,
    case when meaning is not null then min(number) over same_label end as first_number
from compared
window same_label as (partition by survey_id, table_name, variable, words)
