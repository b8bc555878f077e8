{{ config(materialized='scratch') }}
-- One row per woman of a pending survey and breakdown: her value of its variable.
with breakdowns as (
    select * from {{ ref('int_survey_breakdowns') }}
    where table_name is not null and not is_identifier and {{ is_pending() }}
),

file_codes as (
    {% for table in ['dhs_women', 'mics_women'] -%}
    select
        breakdowns.survey_id,
        breakdowns.dimension,
        answers.woman_id,
        {{ column_named('answers', 'breakdowns.variable') }} as file_code
    from {{ source('raw', table) }} as answers
    inner join breakdowns
        on answers.survey_id = breakdowns.survey_id and breakdowns.table_name = '{{ table }}'
    union all
    {% endfor -%}
    select
        survey_id,
        dimension,
        woman_id,
        code as file_code
    from {{ source('raw', 'extra_values') }}
    inner join breakdowns using (survey_id, variable)
    where table_name = 'extra_values'
),

coded as (
    select
        survey_id,
        woman_key,
        dimension,
        table_name,
        variable,
        case variable
            when 'region' then region_code::varchar
            when 'religion' then religion_code::varchar
            when 'age' then age::varchar
            when 'children_ever_born' then children_ever_born::varchar
            when 'living_children' then living_children::varchar
            else file_code
        end as code,
        case variable
            {% for name in ['region', 'religion', 'residence', 'education', 'wealth', 'union_status'] -%}
            when '{{ name }}' then {{ name }}
            {% endfor -%}
        end as harmonised_label,
        -- An all-women factor holds for its own categories, and so for any sum of them.
        case
            when variable in ('region', 'v024', 'v101') then factor_region
            when variable in ('residence', 'v025', 'v102') then factor_residence
            when variable in ('education', 'v106') then factor_education
            when variable in ('wealth', 'v190') then factor_wealth
            else factor_other
        end as factor
    from {{ ref('stg_women') }}
    inner join breakdowns using (survey_id)
    left join file_codes using (survey_id, dimension, woman_id)
)

select
    survey_id,
    woman_key,
    dimension,
    code,
    coalesce(harmonised_label, nullif(labels.label, ''), code) as label,
    factor
from coded
left join {{ source('raw', 'value_labels') }} as labels using (survey_id, table_name, variable, code)
