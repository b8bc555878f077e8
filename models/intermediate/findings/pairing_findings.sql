{{ config(materialized='view') }}
-- One row per survey whose country is in doubt, and per survey with regions that its previous round lacks.
select
    survey_id,
    'country_in_doubt' as check_name,
    'warning' as severity,
    'The code ' || country_code || ' is ' || country || ' to ISO, but ' || rival_country
    || ' in some surveys. '
    || case
        when is_of_first_release then 'This survey keeps its earlier pairs by that code, which may be wrong.'
        else 'This survey is compared with no other.'
    end as message,
    'Load it again with --country and the country''s name or three-letter code.' as next_step
from {{ ref('int_survey_summaries') }}
where rival_country is not null
union all
select
    to_survey_id as survey_id,
    'unpaired_regions' as check_name,
    'warning' as severity,
    unpaired_regions as message,
    'To compare them, give them the same names in a breakdown of your own.' as next_step
from {{ ref('int_survey_pairs') }}
where is_previous_round and unpaired_regions is not null
