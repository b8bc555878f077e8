{{ config(materialized='by_survey') }}
-- One row per survey: its size, its dates, and what its files can tell.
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
)

select * from {{ ref('survey_features') }}
left join women using (survey_id)
left join births using (survey_id)
