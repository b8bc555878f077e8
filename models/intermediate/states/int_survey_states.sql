{{ config(
    materialized='scratch',
    tags=['surveys'],
    pre_hook={'sql': '{{ forget_lost_surveys() }}', 'transaction': false}
) }}
-- One row per loaded survey. It is current while what it was built from is unchanged, and pending
-- when this run builds it. `fertility` bounds memory by building about batch_women women in a run.
with surveys as (
    select * from {{ source('raw', 'surveys') }}
),

shared_choices as (
    select
        concat(
            (select string_agg(variants::varchar order by variants) from {{ ref('variants') }} as variants),
            (select string_agg(sets::varchar order by sets) from {{ ref('effectiveness') }} as sets)
        ) as choices
),

abortion_rates as (
    select
        survey_id,
        list_sort(list(row(dimension, category, total_abortion_rate, source)))::varchar as rates
    from {{ source('inputs', 'abortion_rates') }}
    group by all
),

fingerprints as (
    select
        survey_id,
        surveys.rows_read,
        md5(concat(
            '{{ models_checksum() }}', surveys::varchar, md5(choices), rates, breakdowns.fingerprint
        )) as fingerprint
    from surveys
    cross join shared_choices
    left join abortion_rates using (survey_id)
    left join {{ ref('int_breakdown_fingerprints') }} as breakdowns using (survey_id)
),

states as (
    select
        fingerprints.*,
        built.survey_id is not null as is_current
    from fingerprints
    left join {{ source('meta', 'built_surveys') }} as built using (survey_id, fingerprint)
)

select
    survey_id,
    fingerprint,
    is_current,
    not is_current and coalesce(
        sum(rows_read) over (partition by is_current order by survey_id) - rows_read
        < coalesce(getvariable('batch_women'), {{ var('batch_women', 'null') }}),
        true
    ) as is_pending
from states
