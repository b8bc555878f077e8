{{ config(materialized='view') }}
-- One row per loaded survey and breakdown that applies to it, with where its variable is kept.
with applying as (
    select
        surveys.survey_id,
        breakdowns.dimension,
        lower(breakdowns.variable) as asked_variable,
        breakdowns.source_file,
        breakdowns.source_row
    from {{ source('inputs', 'breakdowns') }} as breakdowns
    inner join {{ source('raw', 'surveys') }} as surveys
        on coalesce(breakdowns.survey_id = surveys.survey_id, true)
            and coalesce(upper(breakdowns.country_code) = surveys.country_code, true)
    where not {{ is_reserved('breakdowns.dimension') }}
    qualify row_number() over (
            partition by surveys.survey_id, breakdowns.dimension
            order by breakdowns.survey_id is null, breakdowns.country_code is null
        ) = 1
),

stored as (
    select * from {{ source('raw', 'variables') }}
    -- MICS's columns of methods are listed, but stored together as method_letters.
    where table_name = 'extra_values'
        or (table_name in ('dhs_women', 'mics_women') and not regexp_full_match(variable, 'method_[a-z]'))
),

located as (
    select
        applying.*,
        asked_variable in (
            'region', 'religion', 'residence', 'education', 'wealth', 'union_status', 'age',
            'children_ever_born', 'living_children'
        ) as is_harmonised,
        case when is_harmonised then 'women' else stored.table_name end as table_name,
        case when is_harmonised then asked_variable else coalesce(stored.variable, asked_variable) end
            as variable
    from applying
    left join stored
        on applying.survey_id = stored.survey_id
            and applying.asked_variable in (stored.variable, lower(stored.source_name))
    qualify row_number() over (
            partition by applying.survey_id, dimension
            order by stored.variable <> asked_variable, stored.table_name, stored.variable
        ) = 1
)

select
    survey_id,
    dimension,
    table_name,
    variable,
    {{ is_identifier('variable') }} as is_identifier,
    dimension in (select rules.dimension from {{ source('inputs', 'breakdown_categories') }} as rules)
        as is_regrouped,
    source_file,
    source_row
from located
