{{ config(materialized='ephemeral') }}
-- One row per pending survey, coded variable and code that is standard or labelled, with what the
-- standard and the label each say it means.
with standards as (
    select * from {{ ref('standard_codes') }}
),

standard_codes as (
    select
        surveys.survey_id,
        standards.table_name,
        standards.variable,
        standards.code,
        standards.meaning as standard_meaning
    from {{ ref('pending_surveys') }} as surveys
    inner join standards on starts_with(standards.table_name, lower(surveys.programme))
    where standards.code is not null
),

topics as (
    select distinct
        table_name,
        variable,
        topic
    from standards
),

codes as (
    select *
    from {{ ref('survey_labels') }}
    full join standard_codes using (survey_id, table_name, variable, code)
    inner join topics using (table_name, variable)
),

-- Surveys share most labels, and each is matched once.
candidates as (
    select distinct
        codes.topic,
        codes.code,
        codes.words,
        patterns.* exclude (topic)
    from codes
    inner join {{ ref('label_patterns') }} as patterns
        on patterns.topic in (codes.topic, 'any') and patterns.for_code in (codes.code, 'any')
    where codes.words is not null
),

matches as (
    select
        topic,
        code,
        words,
        arg_min(meaning, priority) filter (where regexp_matches(words, pattern)) as label_meaning
    from candidates
    group by all
)

select *
from codes
left join matches using (topic, code, words)
