{{ config(materialized='ephemeral') }}
-- One row per pending survey, coded variable and code that is standard or labelled, with what the
-- standard and the label each say it means.
with standards as (
    select * from {{ ref('standard_codes') }}
),

variables as (
    select
        survey_id,
        table_name,
        variable,
        min(standards.topic) as topic,
        min(found.source_name) as source_name,
        coalesce(bool_or(found.is_mapped), false) as is_mapped,
        count(standards.code) > 0 as has_standard
    from {{ source('raw', 'variables') }} as found
    inner join standards using (table_name, variable)
    where {{ is_pending() }}
    group by all
),

standard_codes as (
    select
        survey_id,
        table_name,
        variable,
        standards.code,
        standards.meaning as standard_meaning
    from variables
    inner join standards using (table_name, variable)
    where standards.code is not null
),

codes as (
    select *
    from {{ ref('survey_labels') }}
    full join standard_codes using (survey_id, table_name, variable, code)
    inner join variables using (survey_id, table_name, variable)
),

patterns as (
    select * exclude (source) from {{ ref('label_patterns') }}
    union all by name
    -- Our own word for a meaning, such as not_at_all, means that.
    select distinct
        0 as priority,
        topic,
        meaning,
        'any' as for_code,
        '^' || {{ label_words('meaning') }} || '$' as pattern
    from {{ ref('label_patterns') }}
),

-- Surveys share most labels, and each is matched once.
candidates as (
    select distinct
        codes.topic,
        codes.code,
        codes.words,
        patterns.* exclude (topic)
    from codes
    inner join patterns on patterns.topic in (codes.topic, 'any') and patterns.for_code in (codes.code, 'any')
    where codes.words is not null
),

matches as (
    select
        topic,
        code,
        words,
        coalesce(
            arg_min(meaning, priority) filter (where regexp_matches(words, pattern)),
            -- R labels an unlabelled code with its number.
            case
                when regexp_full_match(words, if(topic in {{ named_topics() }}, '99', '9+[78]?'))
                    then 'missing'
            end
        ) as label_meaning
    from candidates
    group by topic, code, words
),

meanings as (
    select distinct
        topic,
        meaning
    from patterns
),

corrections as (
    select
        codes.survey_id,
        codes.table_name,
        codes.variable,
        codes.code,
        arg_min(
            coalesce(meanings.meaning, given.meaning), (given.survey_id is null, given.variable is null)
        ) as given_meaning
    from codes
    inner join {{ source('inputs', 'label_meanings') }} as given on {{ corrects('given', 'codes') }}
    left join meanings
        on meanings.topic in (codes.topic, 'any')
            and {{ label_words('meanings.meaning') }} = {{ label_words('given.meaning') }}
    where meanings.meaning is not null or {{ takes_own_name('given', 'codes') }}
    group by all
)

select
    codes.*,
    coalesce(given_meaning, matches.label_meaning) as label_meaning,
    given_meaning is not null as is_corrected
from codes
left join matches using (topic, code, words)
left join corrections using (survey_id, table_name, variable, code)
