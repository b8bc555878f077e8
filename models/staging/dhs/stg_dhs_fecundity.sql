-- One row per woman of a DHS file whose unmet need is computed: the signs that with_revised_need reads.
with last_births as (
    select
        survey_id,
        woman_id,
        max(b3) as last_b3,
        arg_max_null(m6, b3) as m6
    from {{ source('raw', 'dhs_births') }}
    where {{ is_pending() }} and bidx = 1
    group by all
)

select
    survey_id,
    woman_id,
    coalesce(v605, v602) is not null as is_asked_of_wishes,
    coalesce(v527, v528) is not null as is_asked_of_sex,
    coalesce(v222, v008 - last_b3) as months_since_birth,
    m6 = 96 as has_had_no_period,
    coalesce(m6, 99) in (97, 99) as is_return_unknown,
    coalesce({{ in_whole_months('v215 // 100', 'v215 % 100') }}, {{ at_most('v226', 600) }})
        as months_since_period,
    case
        when coalesce(v215, v226) in (993, 994) then 'menopause'
        when coalesce(v215, v226) = 995 then 'before_last_birth'
        when coalesce(v215, v226) = 996 then 'never'
    end as last_period,
    -- The reason for using no method moved from phase to phase.
    v3a08d = 1 or (phase = 3 and v375a = 23) or (phase = 2 and v376 = 14) as says_menopausal,
    coalesce(v512, (v008 - v509) // 12) as years_since_union,
    coalesce(v302a, v302) = 0 as is_unexplained_by_use
from {{ ref('stg_dhs_interviews') }}
inner join {{ ref('stg_dhs_samples') }} using (survey_id)
inner join {{ ref('pending_surveys') }} using (survey_id)
left join last_births using (survey_id, woman_id)
where computes_need
