{{ config(materialized='view') }}
-- One row per fault in the table breakdowns, and per survey in which women are left in no category.
with breakdowns as (
    select * from {{ source('inputs', 'breakdowns') }}
),

surveys as (
    select
        survey_id as loaded_id,
        country_code as loaded_country,
        source_file as survey_file
    from {{ source('raw', 'surveys') }}
),

applying as (
    select
        *,
        count(table_name) over (partition by dimension, source_file, source_row) as surveys_with_variable
    from {{ ref('int_survey_breakdowns') }}
    inner join surveys on survey_id = loaded_id
),

left_out as (
    select
        survey_id,
        dimension,
        max(categories) as categories,
        sum(women) as women,
        list(coalesce(label, 'no answer') || ' (' || women || ')' order by women desc, label asc) as labels
    from {{ ref('int_breakdown_values') }}
    where category is null
    group by survey_id, dimension
)

select
    {{ row_finding('breakdowns', 'country_code', 'warning') }},
    'no loaded survey is of the country ' || country_code || ', so this row has no effect yet.' as message
from breakdowns
where country_code is not null
    and not exists (
        select 1 from surveys
        where surveys.loaded_country = upper(breakdowns.country_code)
            and coalesce(surveys.loaded_id = breakdowns.survey_id, true)
    )
union all by name
select
    {{ row_finding('breakdowns', 'variable') }},
    variable || ' identifies clusters or households, whose results are not published.' as message
from applying
where is_identifier
{% for severity, found in [('error', '= 0'), ('warning', '> 0')] -%}
union all by name
select
    {{ row_finding('breakdowns', 'variable', severity) }},
    survey_id || ' holds no variable ' || variable || '.' as message,
    'If its file has one, run `fertility load ' || survey_file || ' --keep ' || variable || '`.' as next_step
from applying
where table_name is null and surveys_with_variable {{ found }}
{% endfor -%}
union all by name
select
    {{ row_finding('breakdowns', 'variable') }},
    variable || ' gives ' || categories || ' categories in ' || survey_id
    || ', and {{ most_categories() }} is the most.' as message,
    'Group them in breakdown_categories.' as next_step
from left_out
inner join applying using (survey_id, dimension)
where categories > {{ most_categories() }}
union all by name
select
    {{ row_finding('breakdowns', 'dimension', 'warning') }},
    women || ' women of ' || survey_id || ' are in no category of ' || dimension
    || case when categories = 0 then ', so the survey lacks it: ' else ', and are shown as Missing: ' end
    || array_to_string(labels[:5], ', ')
    || case when len(labels) > 5 then ' and others.' else '.' end as message
from left_out
inner join applying using (survey_id, dimension)
where categories <= {{ most_categories() }}
