{% set reasons = {
    'menopause': 'B', 'never_menstruated': 'C', 'hysterectomy': 'D', 'long_trying': 'E', 'too_old': 'H'
} %}
-- One row per woman of a MICS file whose unmet need is computed: the signs that with_revised_need reads.
-- They follow UNICEF's syntax for table TM.3.4 of MICS6 and RH.6 of MICS5.
with labelled as (
    select
        survey_id,
        min(try_cast(code as integer)) as labelled_menopause
    from {{ source('raw', 'value_labels') }}
    where {{ is_pending() }} and variable = 'last_period_number' and label ilike '%menop%'
    group by all
),

women as (
    select
        women.*,
        {% for reason, letter in reasons.items() -%}
        upper(reason_{{ reason }}) in ('{{ letter }}', '1') as gives_{{ reason }},
        {% endfor -%}
        ever_used_code.meaning = 'yes' as has_used
    from {{ source('raw', 'mics_women') }} as women
    {{ join_codes('women', 'mics_women', ['ever_used']) }}
    where women.{{ is_pending() }}
)

select
    survey_id,
    woman_id,
    true as tests_activity_first,
    -- The pregnant and the sterilized skip the question.
    coalesce(wants_child, wants_child_after_pregnancy, pregnancy_wanted) is not null
    or coalesce(regexp_matches(method_letters, '[AB]'), false) as is_asked_of_wishes,
    last_sex_unit is not null as is_asked_of_sex,
    wdoi - wdoblc as months_since_birth,
    menses_returned = 9 as is_return_unknown,
    {{ in_whole_months('last_period_unit', 'last_period_number') }} as months_since_period,
    -- These three codes start at 93 in MICS6, and at 94 before it.
    case last_period_number - coalesce(labelled_menopause, if(phase >= 6, 93, 94))
        when 0 then 'menopause' when 1 then 'before_last_birth' when 2 then 'never'
    end as last_period,
    gives_menopause or gives_hysterectomy as says_menopausal,
    gives_never_menstruated as says_never_menstruated,
    (wdoi - wdom) // 12 as years_since_union,
    if(has_ever_used, ever_used is not null and has_used is not true, gives_long_trying or gives_too_old)
        as is_unexplained_by_use,
    coalesce(wait_number % 100, 99) not in (95, 98) as is_wait_missing
from women
inner join {{ ref('stg_mics_samples') }} using (survey_id)
inner join {{ ref('pending_surveys') }} using (survey_id)
left join labelled using (survey_id)
where computes_need
