{{ config(materialized='by_survey', tags=['surveys']) }}
-- One row per survey and way in which its codes were not read plainly from their labels.
with codes as (
    select
        *,
        concat(source_name, ' "', left(label, 40), '"') as answer
    from {{ ref('survey_codes') }}
),

methods as (
    select * from codes
    where topic = 'method'
),

methods_in_use as (
    select
        survey_id,
        method_code as code,
        method,
        count(*) as users
    from {{ ref('stg_women') }}
    where method <> 'none'
    group by all
),

remarks as (
    select
        survey_id,
        if(methods.overrides_standard, 'warn_labels', 'warn_methods') as check_name,
        methods.variable,
        -used.users as position,
        concat(
            'method ', code, ' ("' || left(methods.label, 40) || '")', ' as ', used.method,
            if(methods.overrides_standard, ', not ' || methods.standard_meaning, ''),
            ' (n = ', used.users, ')'
        ) as remark
    from methods_in_use as used
    left join methods using (survey_id, code)
    where methods.overrides_standard or methods.read_from is distinct from 'label'
    union all
    select
        survey_id,
        case
            when read_from = 'unfit' then if(is_unfit, 'labels_fit_nothing', null)
            when read_from = 'name' and shares_label then 'regions_share_a_name'
            when read_from = 'name' and topic = 'residence' then 'kinds_of_area'
            when topic = 'method' and (read_from <> 'label' or meaning <> 'none') then null
            when overrides_standard then 'warn_labels'
            when read_from = 'nothing' then 'warn_codes'
        end as check_name,
        variable,
        number as position,
        answer || case
            when overrides_standard
                then ' as ' || coalesce(meaning, 'missing') || ', not ' || standard_meaning
            else ''
        end as remark
    from codes
    where is_answer
),

-- Each variable has its turn before any has a second, since only the first few are shown.
shown as (
    select
        *,
        row_number() over (partition by survey_id, check_name, variable order by position, remark) as turn
    from remarks
),

wordings (check_name, message, next_step) as (
    values
    (
        'warn_methods', 'These methods have no label that is known, and were read from their code or type: ',
        'If one is wrong, import a row of label_meanings.'
    ),
    ('warn_labels', 'Labels were followed where they contradict the standard codes, as in: ', null),
    (
        'warn_codes', 'These answers fit no category and count as missing: ',
        'To use one, import a row of label_meanings.'
    ),
    (
        'labels_fit_nothing', 'These answers fit no category, so their whole variable is left out: ',
        'Say what each means in rows of label_meanings, or name another variable.'
    ),
    ('regions_share_a_name', 'Regions that share a name stay apart, with their codes added: ', null),
    (
        'kinds_of_area', 'These kinds of area are neither urban nor rural, and are categories of their own: ',
        'To count one as either, import a row of label_meanings.'
    )
),

listed as (
    select
        survey_id,
        check_name,
        list(remark order by turn, variable) as remarks
    from shown
    group by all
)

select
    survey_id,
    check_name,
    'warning' as severity,
    concat(
        message, array_to_string(remarks[:5], '; '),
        if(len(remarks) > 5, '; and ' || len(remarks) - 5 || ' more.', '.')
    ) as message,
    next_step
from listed
inner join wordings using (check_name)
