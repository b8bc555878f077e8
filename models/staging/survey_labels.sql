{{ config(materialized='ephemeral') }}
-- One row per labelled code of a pending survey. `words` is the label as patterns see it.
with value_labels as (
    select * from {{ source('raw', 'value_labels') }}
    where {{ is_pending() }} and label <> ''
),

-- MICS has a column for each method, and the letter in its name is the method's code.
method_columns as (
    select
        variables.survey_id,
        variables.table_name,
        'method_letters' as variable,
        upper(right(variables.variable, 1)) as code,
        coalesce(min(value_labels.label), nullif(min(variables.label), '')) as label
    from (
        select * from {{ source('raw', 'variables') }}
        where {{ is_pending() }} and table_name = 'mics_women' and regexp_full_match(variable, 'method_[a-z]')
    ) as variables
    left join value_labels
        on variables.survey_id = value_labels.survey_id
            and variables.variable = value_labels.variable
            and upper(value_labels.code) in (upper(right(variables.variable, 1)), '1')
            and not regexp_full_match(value_labels.label, '(?i)[a-z]|yes|oui|s[ií]|sim')
    group by all
),

labels as (
    select * from value_labels
    union all by name
    select * from method_columns
)

select
    *,
    {{ label_words('label') }} as words
from labels
