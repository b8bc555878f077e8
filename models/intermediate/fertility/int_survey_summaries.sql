{{ config(materialized='by_survey') }}
-- One row per survey: its size, its dates, its country, and what kind of sample it is.
with women as (
    select
        survey_id,
        count(*) as women,
        count(distinct cluster_id) as clusters,
        min(interview_cmc) as first_cmc,
        median(interview_cmc) as median_cmc,
        max(interview_cmc) as last_cmc
    from {{ ref('stg_women') }}
    group by all
),

births as (
    select
        survey_id,
        count(*) as births
    from {{ ref('stg_births') }}
    group by all
),

strata as (
    select
        survey_id,
        any_value(strata) as strata,
        max(stratum_id) as stratum_count,
        count(*) filter (where stratum_clusters = 1) as lone_clusters
    from {{ ref('int_strata') }}
    group by survey_id
),

-- Two letters can name one country in ISO's list and another in the list that some files use.
codes as (
    select
        survey_id,
        surveys.country_code,
        surveys.year,
        surveys.calendar_offset_months,
        surveys.source_parts is null as is_of_first_release,
        coalesce(
            surveys.iso3, case when has_dhs_country_code then listed.iso3 end, standard.iso3, listed.iso3
        ) as iso3,
        case
            when surveys.iso3 is null and not has_dhs_country_code and standard.iso3 <> listed.iso3
                then listed.name
        end as rival_country
    from {{ ref('pending_surveys') }} as surveys
    inner join {{ ref('stg_surveys') }} using (survey_id)
    left join {{ ref('countries') }} as standard on surveys.country_code = standard.iso2
    left join {{ ref('countries') }} as listed on surveys.country_code = listed.dhs_code
)

select
    survey_id,
    is_ever_married_sample or seems_ever_married as is_ever_married_sample,
    has_birth_history,
    has_pregnancy_history,
    last_age,
    women.* exclude (survey_id),
    coalesce(births.births, 0) as births,
    codes.* exclude (survey_id),
    strata.* exclude (survey_id),
    countries.name as country,
    1900 + (median_cmc + calendar_offset_months - 0.5) / 12 as median_interview_year
from {{ ref('survey_features') }}
inner join women using (survey_id)
left join births using (survey_id)
left join strata using (survey_id)
inner join codes using (survey_id)
left join {{ ref('countries') }} as countries on codes.iso3 = countries.iso3
