-- The NSFG rows of stg_women. Its recodes keep their codes from round to round, but for the method.
with respondents as (
    select * from {{ source('raw', 'nsfg_women') }}
    where {{ is_pending() }} and finalwgt >= 0 and isfinite(finalwgt)
        and cmintvw - cmbirth between 180 and 600
),

samples as (
    select
        survey_id,
        {{ weight_unit('avg(finalwgt)') }} as weight_unit,
        -- Women are chosen at 44 or under, and a few have had a birthday by the interview.
        if(max(cmintvw - cmbirth) < 46 * 12, 44, 49) as oldest_age,
        survey_id in (
            select codes.survey_id from {{ ref('survey_codes') }} as codes
            where codes.variable = 'constat1' and codes.label is not null
        ) as has_labels,
        -- The ring took code 8 and moved the later methods up, so that condoms are 11 or 12.
        -- Either neighbour is a rare method.
        count(*) filter (where constat1 = 11) > count(*) filter (where constat1 = 12) as lacks_ring,
        count(mardat01) > 0 and count(cohab1) > 0 as has_union_dates,
        min(cmintvw) > 12 * (2001 - 1900) as has_known_codes
    from respondents
    group by survey_id
),

women as (
    select
        respondents.* exclude (constat1),
        samples.* exclude (survey_id),
        respondents.constat1::varchar as file_code,
        case
            when has_labels then constat1
            when has_known_codes then constat1 + (lacks_ring and constat1 between 8 and 21)::integer
        end as constat1
    from respondents
    inner join samples using (survey_id)
),

last_pregnancies as (
    select
        survey_id,
        woman_id,
        arg_min(
            coalesce(bfeedwks = 994, quitnurs = 5 or fedsolid = 5, false), pregnancy_index
        ) filter (where outcome = 1) as is_breastfeeding,
        count(bfeedwks) as answers,
        arg_min_null({{ nsfg_intention() }}, pregnancy_index) filter (where outcome = 1)
            as last_birth_intention,
        min({{ nsfg_intention() }}) filter (where outcome = 6) as pregnancy_intention
    from {{ source('raw', 'nsfg_pregnancies') }}
    where {{ is_pending() }}
    group by all
)

select
    women.survey_id,
    women.woman_id,
    coalesce(sampling_unit, 1000 * sest + secu) as cluster_id,
    coalesce(stratum, sest) as stratum_id,
    finalwgt / weight_unit as weight,
    cmintvw as interview_cmc,
    cmbirth as birth_cmc,
    least((cmintvw - cmbirth) // 12, oldest_age) as age,
    {{ own_label('women', 'religion') }} as religion,
    {{ own_order('women', 'religion') }} as religion_code,
    {{ factors_of_all_women() }},
    case when rmarital <= 2 then 'current' when rmarital <= 5 then 'former' when rmarital = 6 then 'never' end
        as union_status,
    {{ at_most('parity', 40) }} as children_ever_born,
    -- From 30 the codes say why she uses nothing. The sterile for other reasons are among them.
    case
        when constat1 >= 30 then 'none'
        when constat1 is not null then coalesce(constat1_code.meaning, 'other_traditional')
    end as method,
    file_code as method_code,
    rcurpreg = 1 as is_pregnant,
    case
        when sum(answers) over (partition by women.survey_id) > 0 then coalesce(is_breastfeeding, false)
    end as is_breastfeeding,
    case when hadsex = 2 then false else sex3mo = 1 end as had_sex_last_3_months,
    hadsex = 1 as has_ever_had_sex,
    case when has_union_dates then {{ age_at_event('(least(mardat01, cohab1) - cmbirth) // 12') }} end
        as age_at_first_union,
    {{ age_at_event('vry1stag') }} as age_at_first_sex,
    pregnancy_intention,
    last_birth_intention
from women
left join last_pregnancies using (survey_id, woman_id)
{{ join_codes('women', 'nsfg_women', ['constat1', 'religion']) }}
