{{ config(materialized='view') }}
-- One row per imported meaning of a label that cannot be used.
with given as (
    select * from {{ source('inputs', 'label_meanings') }}
),

topics as (
    select distinct
        table_name,
        topic,
        -- MICS has a column for each method.
        replace(variable, 'method_letters', 'method_[a-z]') as pattern
    from {{ ref('standard_codes') }}
),

labels as (
    select
        survey_id,
        variable,
        found.source_name,
        topics.topic,
        {{ label_words('coalesce(value_labels.label, found.label)') }} as words
    from {{ source('raw', 'variables') }} as found
    left join {{ source('raw', 'value_labels') }} as value_labels using (survey_id, table_name, variable)
    inner join topics
        on found.table_name = topics.table_name and regexp_full_match(found.variable, topics.pattern)
),

tried as (
    select
        given.source_file,
        given.source_row,
        given.label,
        given.meaning,
        count(labels.topic) > 0 as has_label,
        bool_or(
            {{ label_words('patterns.meaning') }} = {{ label_words('given.meaning') }}
            or {{ takes_own_name('given', 'labels') }}
        ) as is_known,
        list_sort(list(distinct patterns.meaning) filter (
            where patterns.meaning not in ('country_specific', 'mixed')
        )) as choices
    from given
    left join labels on {{ corrects('given', 'labels') }}
    left join {{ ref('label_patterns') }} as patterns on patterns.topic in (labels.topic, 'any')
    group by all
)

select
    {{ row_finding('label_meanings', 'label', 'warning') }},
    'no answer that is read by its label is labelled "' || label || '".' as message,
    'Copy the label from raw.value_labels, or load the survey.' as next_step
from tried
where not has_label
union all
select
    {{ row_finding('label_meanings', 'meaning') }},
    '"' || label || '" cannot mean ' || meaning || '.' as message,
    'Choose from ' || array_to_string(choices, ', ') || '; or, for a name of your own, give the variable.'
        as next_step
from tried
where has_label and not is_known
