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
    {{ problem('breakdowns', 'survey_id', 'error') }},
    {{ no_such_survey() }} as message
from breakdowns
where survey_id is not null and survey_id not in (select surveys.loaded_id from surveys)
union all
select
    {{ problem('breakdowns', 'country_code', 'warning') }},
    'no loaded survey is of the country ' || country_code || ', so this row has no effect yet.' as message
from breakdowns
where country_code is not null
    and not exists (
        select 1 from surveys
        where surveys.loaded_country = upper(breakdowns.country_code)
            and coalesce(surveys.loaded_id = breakdowns.survey_id, true)
    )
union all
select
    {{ problem('breakdowns', 'variable', 'error') }},
    variable || ' identifies clusters or households, whose results are not published.' as message
from applying
where is_identifier
{% for severity, found in [('error', '= 0'), ('warning', '> 0')] -%}
union all
select
    {{ problem('breakdowns', 'variable', severity) }},
    survey_id || ' holds no variable ' || variable || '. If its file has one, run `fertility load '
    || survey_file || ' --keep ' || variable || '`.' as message
from applying
where table_name is null and surveys_with_variable {{ found }}
{% endfor -%}
union all
select
    {{ problem('breakdowns', 'variable', 'error') }},
    variable || ' gives ' || categories || ' categories in ' || survey_id
    || ', and {{ most_categories() }} is the most. Group them in breakdown_categories.' as message
from left_out
inner join applying using (survey_id, dimension)
where categories > {{ most_categories() }}
union all
select
    {{ problem('breakdowns', 'dimension', 'warning') }},
    women || ' women of ' || survey_id || ' are in no category of ' || dimension
    || case when categories = 0 then ', so the survey lacks it: ' else ', and are shown as Missing: ' end
    || array_to_string(labels[:12], ', ')
    || case when len(labels) > 12 then ' and others.' else '.' end as message
from left_out
inner join applying using (survey_id, dimension)
where categories <= {{ most_categories() }}
