{{ config(materialized='ephemeral') }}
-- One row per pending survey whose codes were not all read plainly from their labels.
with codes as (
    select * from {{ ref('survey_codes') }}
),

method_codes as (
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
        if(codes.overrides_standard, 'labels', 'methods') as kind,
        lpad(code, 9, ' ') as position,
        concat(
            'method ', code, ' ("' || codes.label || '")', ' as ', used.method,
            if(codes.overrides_standard, ', not ' || codes.standard_meaning, ''), ' (n = ', used.users, ')'
        ) as remark
    from methods_in_use as used
    left join method_codes as codes using (survey_id, code)
    where codes.overrides_standard or codes.read_from is distinct from 'label'
    union all
    select distinct
        survey_id,
        if(overrides_standard, 'labels', 'codes') as kind,
        variable || lpad(code, 9, ' ') as position,
        concat(
            variable, ' = ', code, ' ("', label, '")',
            if(overrides_standard, ' as ' || coalesce(meaning, 'missing') || ', not ' || standard_meaning, '')
        ) as remark
    from codes
    where label is not null
        and (topic <> 'method' or coalesce(meaning, 'none') = 'none' and read_from = 'label')
        and (overrides_standard or read_from = 'nothing')
)

select
    survey_id,
    'These methods have no label that is known, and were read from their code or type: '
    || string_agg(remark, '; ' order by position, remark) filter (where kind = 'methods')
    || '. If one is wrong, label it in the file and load again.' as warn_methods,
    'Labels were followed where they contradict the standard codes: '
    || string_agg(remark, '; ' order by position, remark) filter (where kind = 'labels')
    || '.' as warn_labels,
    'These answers fit no category and count as missing: '
    || string_agg(remark, '; ' order by position, remark) filter (where kind = 'codes')
    || '. To use one, relabel it in the file and load again.' as warn_codes
from remarks
group by survey_id
