{% set methods = {
    '1': 'pill', '2': 'iud', '3': 'injectable', '4': 'diaphragm', '5': 'male_condom', '6': 'female_sterilization',
    '7': 'male_sterilization', '8': 'periodic_abstinence', '9': 'withdrawal', 'W': 'other_traditional',
    'N': 'implant', 'L': 'lam', 'C': 'female_condom', 'F': 'foam_or_jelly', 'E': 'emergency',
    'S': 'standard_days', 'M': 'other_modern',
} %}
{% set reasons = {
    '1': 'failure', '2': 'wanted_pregnancy', '9AD': 'other_fertility', '45M': 'side_effects',
    '7': 'more_effective', '68C': 'other_method_reason',
} %}
{# Anything but no use, a birth, a pregnancy or a termination. #}
{% set in_use = '[^0BPT ]' %}
-- One row per run of one method in vcal_1. The letters are those of DHS's standard recode dictionary.
-- A calendar runs back in time, and without its leading blanks position 1 is the month of the interview.
with calendars as (
    select
        survey_id,
        woman_id,
        v008,
        vcal_1,
        vcal_2,
        [p for p in range(1, len(vcal_1) + 1) if p = 1 or vcal_1[p] <> vcal_1[p - 1]] as runs,
        [p for p in runs if regexp_matches(vcal_1[p], '{{ in_use }}')] as last_months,
        [p for p in range(1, len(vcal_2) + 1) if vcal_2[p] <> ' '] as marks
    from {{ ref('stg_dhs_interviews') }}
    inner join {{ ref('stg_dhs_samples') }} using (survey_id)
    where has_calendar and {{ is_whole_calendar() }} and regexp_matches(vcal_1, '{{ in_use }}')
),

-- Tools trim vcal_2, as our readers do, and its blanks placed it. But a reason stands at an episode's
-- last month: so it is laid where most reasons do, and in a tie at the latest episode that has ended.
placings as (
    select
        survey_id,
        woman_id,
        unnest(last_months) - 1 as blanks,
        last_months,
        marks
    from calendars
    where vcal_2 is not null
),

placed as (
    select
        survey_id,
        woman_id,
        arg_max(
            blanks, (len([p for p in marks if list_contains(last_months, p + blanks)]), blanks > 0, -blanks)
        ) as blanks
    from placings
    group by survey_id, woman_id
),

episodes as (
    select
        *,
        unnest(last_months) as latest
    from calendars
    left join placed using (survey_id, woman_id)
),

coded as (
    select
        *,
        coalesce(runs[list_position(runs, latest) + 1] - 1, len(vcal_1)) as earliest,
        vcal_1[latest] as method_code,
        left(vcal_1, latest - 1) as months_after,
        case when latest > blanks then nullif(trim(vcal_2[latest - blanks]), '') end as reason_code
    from episodes
)

select
    survey_id,
    woman_id,
    (v008 - earliest + 1)::integer as start_cmc,
    (v008 - latest + 1)::integer as end_cmc,
    case method_code
        {% for code, method in methods.items() -%}
        when '{{ code }}' then '{{ method }}'
        {% endfor -%}
    end as method,
    earliest < len(vcal_1) as is_start_known,
    latest > 1 or reason_code is not null as has_ended,
    case
        {% for codes, reason in reasons.items() -%}
        when contains('{{ codes }}', reason_code) then '{{ reason }}'
        {% endfor -%}
        when reason_code is not null then 'other_reason'
    end as reason,
    -- DHS allows a month of no use on the way to a more effective method.
    regexp_matches(months_after, '{{ in_use }}$')
    or (reason is not distinct from 'more_effective' and regexp_matches(months_after, '{{ in_use }}0$'))
        as is_switch
from coded
