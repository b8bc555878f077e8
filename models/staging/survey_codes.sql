{{ config(materialized='scratch', tags=['surveys']) }}
-- One row per pending survey, coded variable and code, with what the code means: by its label if
-- that is clear, else by the programme's standard.
with compared as (
    select
        *,
        try_cast(code as integer) as number,
        label is not null and in_use is not false as is_answer,
        coalesce(label_meaning in ('missing', 'not_asked'), false) as is_no_answer,
        coalesce(
            label_meaning <> standard_meaning and label_meaning <> 'country_specific' and not is_corrected,
            false
        ) as overrides_standard,
        overrides_standard and not is_no_answer as has_moved,
        case
            -- 9 is a region or a religion like any other, unless the labels stop short of it.
            when topic in {{ named_topics() }}
                then code = '99' or max(number) filter (where label is not null) over siblings < 9
            -- The first twelve methods never move. Later ones are added and moved one at a time.
            when topic = 'method' then not bool_or(has_moved and coalesce(number <= 12, false)) over siblings
            -- The second kind of area is rural only where there are two.
            when topic = 'residence'
                and count(*) filter (where is_answer and not is_no_answer) over siblings > 2
                then false
            -- Once a label has moved one code, the standard says nothing of the others.
            else not bool_or(has_moved) over siblings
        end as follows_standard,
        -- Nothing but its labels says what a mapped variable is, or one that has no standard codes.
        is_answer and label_meaning is null and topic not in {{ named_topics() }}
        and (is_mapped or (not has_standard and topic <> 'residence')) as is_unfit
    from {{ ref('survey_code_matches') }}
    window siblings as (partition by survey_id, table_name, variable)
),

sourced as (
    select
        *,
        case
            -- Leaving out only the women with such an answer would bias the shares of the rest.
            when bool_or(is_unfit and topic not in ('residence', 'education', 'wealth')) over siblings
                then 'unfit'
            when is_unfit or label_meaning in ('country_specific', 'mixed') then 'nothing'
            when label_meaning is not null then 'label'
            when topic in {{ named_topics() }} and label is not null then 'name'
            when standard_meaning is not null and follows_standard then 'code'
            when topic = 'residence' and label is not null then 'name'
            else 'nothing'
        end as read_from,
        -- Answers that were only ever words have codes of our own making.
        topic = 'region' and number < 100000
        and count(*) filter (where is_answer) over same_label > 1 as shares_label
    from compared
    window
        siblings as (partition by survey_id, table_name, variable),
        same_label as (partition by survey_id, table_name, variable, {{ label_key('label') }})
)

select
    survey_id,
    table_name,
    variable,
    source_name,
    topic,
    code,
    number,
    label,
    standard_meaning,
    overrides_standard,
    is_answer,
    is_unfit,
    shares_label,
    read_from,
    coalesce(label_meaning <> 'not_asked', true) as is_asked,
    nullif(case read_from
        when 'label' then nullif(label_meaning, 'not_asked')
        when 'name'
            then if(shares_label, label || ' (' || code || ')', arg_min(label, number) over same_label)
        when 'code' then standard_meaning
        else case when topic in {{ named_topics() }} then code end
    end, 'missing') as meaning,
    case
        when meaning is not null then if(label is null or shares_label, number, min(number) over same_label)
    end as first_number
from sourced
window same_label as (partition by survey_id, table_name, variable, {{ label_key('label') }})
