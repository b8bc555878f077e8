{% set factors = {'total': 't', 'residence': 'u', 'region': 'r', 'education': 'e', 'wealth': 'w'} %}
-- The DHS rows of `women`.
select
    survey_id,
    woman_id,
    {{ unique_cluster('v024', 'if(has_v021, v021, v001)') }} as cluster_id,
    stratum as stratum_id,
    if(nests_clusters, v024 || '-', '') || v001 || '-' || v002 as household_id,
    v138 as eligible_in_household,
    case when not has_module_weight then v044 = 1 end as is_in_subsample,
    v005 / weight_unit as weight,
    v008 as interview_cmc,
    v011 as birth_cmc,
    age,
    coalesce(v025_is, v102_is) as residence,
    if(has_v024, v024_is, v101_is) as region,
    if(has_v024, v024_order, v101_order) as region_code,
    v106_is as education,
    v190_is as wealth,
    v130_is as religion,
    v130_order as religion_code,
    {% for name, letter in factors.items() -%}
    {{ all_women_factor('awfact' ~ letter) }} as factor_{{ name }},
    {% endfor -%}
    case when not is_ever_married_sample then 1::double end as factor_other,
    coalesce(v502_is, v501_is) as union_status,
    {{ at_most('v201', 40) }} as children_ever_born,
    {{ at_most('v218', 40) }} as living_children,
    {{ at_most('v613', 89) }} as ideal_children,
    -- A few blanks are ideals that were no number; many in a region are women who were not asked.
    v613 is not null or avg((v613 is null)::integer) over (partition by survey_id, v024) < 1 / 3
        as is_asked_ideal_children,
    case
        when not has_v312 or v312 is null then null
        -- Codes past 12 differ between surveys, so the type of method can overrule them.
        when v312_read_from = 'code' and v312 between 13 and 18 and v313 in (1, 2) then 'other_traditional'
        when v312_read_from <> 'nothing' then coalesce(v312_is, 'none')
        when v313 = 3 then 'other_modern'
        when v313 = 0 or v312 < 0 or v312 between 97 and 9999 then 'none'
        else 'other_traditional'
    end as method,
    v312::varchar as method_code,
    v213_is = 'yes' as is_pregnant,
    v404_is = 'yes' as is_breastfeeding,
    v405_is = 'yes' as is_amenorrhoeic,
    v406_is = 'yes' as is_abstaining,
    case when v008 - last_b3 < 60 then {{ at_most('m7', 60) }} end as last_amenorrhoea_months,
    -- v527 is a unit (1 days, 2 weeks, 3 months, 4 years) and a number, of which 99 is missing.
    case
        when v528 <= 30 or v528 = 95 then true
        when v528 in (31, 96) then false
        when v527 between 100 and 130 or v527 between 200 and 204 or v527 in (300, 995) then true
        when v527 = 996 or (v527 < 500 and v527 not in (199, 299)) then false
        when v536 between 0 and 3 then v536 = 1
        when v525 = 0 then false
    end as had_sex_last_month,
    case
        when had_sex_last_month and coalesce(v527, v529) is not null then true
        when v527 between 100 and 190 or v527 between 200 and 212 or v527 between 300 and 302 then true
        when v527 = 996 or (v527 < 500 and v527 not in (199, 299, 399)) then false
        when v529 <= 996 then v529 < 3 or v529 = 995
        when has_months_since_sex and (v536 = 0 or v525 = 0) then false
    end as had_sex_last_3_months,
    case
        when v528 <= 31 or v528 in (95, 96) then v528 <= 28 or v528 = 95
        when v527 in (129, 130) then false
        when v527 is not null or not had_sex_last_month then had_sex_last_month
    end as had_sex_last_4_weeks,
    case
        when v536 between 0 and 3 then v536 > 0
        when v525 <= 96 then v525 > 0
        when v531 <= 97 then v531 > 0
    end as has_ever_had_sex,
    {{ age_at_event('coalesce(v511, (v509 - v011) // 12)') }} as age_at_first_union,
    {{ age_at_event('v531') }} as age_at_first_sex,
    v531 > 49 as is_first_sex_undated,
    {{ age_at_event('v212') }} as age_at_first_birth,
    -- Up to 996 the codes are menopause, hysterectomy, no period since her last birth, and none ever.
    case
        when coalesce(v226, v215) is not null
            then coalesce(v226, {{ in_whole_months('v215 // 100', 'v215 % 100') }}, if(v215 > 990, v215, 0))
                between 6 and 996 and not is_pregnant and not is_amenorrhoeic
    end as is_menopausal,
    {{ at_most('v214', 10) }} as months_pregnant,
    case when coalesce(is_pregnant, true) then v225_is end as pregnancy_intention,
    m10_is as last_birth_intention,
    -- v603 is a unit (1 months, 2 years) and a number; 994 is "soon".
    case
        when v605_is <> 'another' then v605_is
        when not has_v603 or v602_is is null then null
        when v602_is <> 'another' then v602_is
        when v603 between 100 and 123 or v603 in (200, 201, 994) then 'soon'
        when v603 between 124 and 198 or v603 between 202 and 298 then 'later'
        else 'unsure_when'
    end as fertility_preference,
    if(has_v626a, v626a_is, v626_is) as unmet_need
from {{ ref('stg_dhs_answers') }}
inner join {{ ref('stg_dhs_samples') }} using (survey_id)
