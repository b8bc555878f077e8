{{ config(materialized='view') }}
-- One row per loaded survey.
with warnings as (
    select
        survey_id,
        count(*) as warnings
    from {{ source('meta', 'check_results') }}
    where result = 'warning'
    group by survey_id
)

select
    survey_id,
    surveys.country_code,
    surveys.year,
    surveys.programme,
    surveys.phase,
    {% for end in ['first', 'last'] -%}
    (date '1899-12-01' + to_months(summaries.{{ end }}_cmc + surveys.calendar_offset_months))::date
        as {{ end }}_interview_month,
    {% endfor -%}
    summaries.median_interview_year,
    summaries.women,
    surveys.rows_read - summaries.women as women_left_out,
    coalesce(summaries.births, 0) as births,
    summaries.clusters,
    summaries.is_ever_married_sample,
    summaries.has_birth_history,
    summaries.has_pregnancy_history,
    coalesce(warnings.warnings, 0) as warnings,
    surveys.source_file,
    surveys.source_hash,
    surveys.settings,
    summaries.iso3,
    summaries.country,
    summaries.last_age,
    summaries.strata,
    summaries.stratum_count,
    summaries.lone_clusters
from {{ source('raw', 'surveys') }} as surveys
left join {{ ref('int_survey_summaries') }} as summaries using (survey_id)
left join warnings using (survey_id)
