-- The MICS rows of `women`. MICS has no postpartum abstinence or ideal family size.
select
    survey_id,
    woman_id,
    if(has_sampling_units, sampling_unit, hh1) as cluster_id,
    stratum as stratum_id,
    hh1 || '-' || hh2 as household_id,
    wmweight / weight_unit as weight,
    wdoi as interview_cmc,
    wdob as birth_cmc,
    least((wdoi - wdob) // 12, 49) as age,
    hh6_is as residence,
    hh7_is as region,
    hh7_order as region_code,
    coalesce(welevel_is, {{ education_by_rank('welevel - unlabelled_no_education') }}) as education,
    windex5_is as wealth,
    religion_is as religion,
    religion_order as religion_code,
    {{ factors_of_all_women() }},
    mstatus_is as union_status,
    -- Some countries ask only the ever-married about births, and count the others as childless.
    {% for name, variable in {'children_ever_born': 'ceb', 'living_children': 'csurv'}.items() -%}
    case
        when union_status = 'never' and count({{ variable }}) over survey > 0
            and count({{ variable }}) over same_status = 0 then 0
        else {{ at_most(variable, 40) }}
    end as {{ name }},
    {% endfor -%}
    case when coalesce(cp2_is <> 'no', true) then first_letter end as method_code,
    case
        when not has_methods then null
        -- A pregnant woman skips CP2. Any other who lacks it was not asked.
        when method_code is null and has_cp1
            and if(has_cp2, cp2 is null and cp1_is is distinct from 'yes', cp1 is null)
            then null
        when method_code is null then 'none'
        else coalesce(first_letter_is, 'other_traditional')
    end as method,
    -- As in DHS, a woman who is unsure, or was not asked, is not pregnant.
    case when has_cp1 then coalesce(cp1_is = 'yes', false) end as is_pregnant,
    -- Only mothers of the last two years are asked. As in DHS, a new pregnancy ends amenorrhoea.
    case
        when not has_menses_returned then null
        when is_pregnant and (menses_returned is not null or not asks_pregnant_of_menses) then false
        else menses_returned_is = 'no'
    end as is_amenorrhoeic,
    -- The units are days, weeks, months and years. A woman who never had sex is not asked.
    {% for name, limits in {'4_weeks': [28, 4, 0], 'month': [30, 4, 0], '3_months': [90, 12, 2]}.items() -%}
    case
        when not has_last_sex then null
        when last_sex_unit is null and (union_status <> 'never' or children_ever_born > 0) then null
        when last_sex_unit is null or last_sex_unit = 4 then false
        when last_sex_unit between 1 and 3 and last_sex_number <= 90
            then last_sex_number <= list_extract({{ limits }}, last_sex_unit)
    end as had_sex_last_{{ name }},
    {% endfor -%}
    case
        when had_sex_last_month is not null then last_sex_unit is not null
        when first_sex_age <= 95 then first_sex_age > 0
    end as has_ever_had_sex,
    {{ age_at_event('coalesce(wagem, (wdom - wdob) // 12)') }} as age_at_first_union,
    -- 95 is "when I began to live with my first partner".
    if(first_sex_age = 95, age_at_first_union, {{ age_at_event('first_sex_age') }}) as age_at_first_sex,
    first_sex_age > 95 as is_first_sex_undated,
    {{ age_at_event('(wdobfc - wdob) // 12') }} as age_at_first_birth,
    -- From 93 to 96 are menopause, no period since her last birth, and none ever.
    case
        when count(last_period_number) over survey = 0 then null
        when is_pregnant or is_amenorrhoeic then false
        when is_pregnant is null or (is_amenorrhoeic is null and wdoi - wdoblc < 24) then null
        when last_period_number between 93 and 96 then true
        when last_period_unit between 1 and 4 and last_period_number <= 90
            then last_period_number >= list_extract([183, 26, 6, 1], last_period_unit)
    end as is_menopausal,
    case pregnancy_wanted_is when 'yes' then 'then' when 'no' then pregnancy_later_or_never_is end
        as pregnancy_intention,
    case last_birth_wanted_is when 'yes' then 'then' when 'no' then last_birth_later_or_never_is end
        as last_birth_intention,
    -- A wait is in months (1) or years (2); 93 is "soon" and 94 "cannot get pregnant".
    case
        when not has_preference then null
        when method in ('female_sterilization', 'male_sterilization') then 'sterilized'
        when coalesce(wants_child_is, wants_child_after_pregnancy_is, '') <> 'another'
            then coalesce(wants_child_is, wants_child_after_pregnancy_is)
        when wait_number in (93, 993) then 'soon'
        when wait_number in (94, 994) then 'infecund'
        when wait_unit in (1, 2) and wait_number <= 90
            then if(wait_number < if(wait_unit = 1, 24, 2), 'soon', 'later')
        else 'unsure_when'
    end as fertility_preference
from {{ ref('stg_mics_answers') }}
inner join {{ ref('stg_mics_samples') }} using (survey_id)
window survey as (partition by survey_id), same_status as (partition by survey_id, mstatus_is)
