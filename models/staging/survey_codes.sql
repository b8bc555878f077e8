{{ config(materialized='scratch', tags=['surveys']) }}
-- One row per pending survey, coded variable and code, with what the code means: by its label if
-- that is clear, else by the programme's standard.
with compared as (
    select
        *,
        try_cast(code as integer) as number,
        coalesce(label_meaning <> standard_meaning and label_meaning <> 'country_specific', false)
            as overrides_standard,
        case topic
            -- Methods are added and moved one at a time.
            when 'method' then true
            -- 9 is a region or a religion like any other, unless the labels stop short of it.
            when 'own' then code = '99' or max(number) filter (where label is not null) over siblings < 9
            -- Once a label has moved one code, the standard says nothing of the others.
            else not bool_or(overrides_standard and label_meaning <> 'missing') over siblings
        end as follows_standard
    from {{ ref('survey_code_matches') }}
    window siblings as (partition by survey_id, table_name, variable)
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
        else case when topic = 'own' then code end
    end, 'missing') as meaning,
    case when meaning is not null then if(label is null, number, min(number) over same_label) end
        as first_number
from compared
window same_label as (partition by survey_id, table_name, variable, lower(label))
