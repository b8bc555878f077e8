{{ config(materialized='scratch', tags=['surveys']) }}
{% set factors = ['awfactt', 'awfactu', 'awfactr', 'awfacte', 'awfactw'] %}
-- One row per pending DHS survey: what must be decided for the whole file before a row is read.
with variables as (
    select
        survey_id,
        bool_or(variable = 'v005' and lower(source_name) = 'd005') as has_module_weight,
        bool_or(variable = 'm10') and bool_or(variable in ('m6', 'v405')) as has_postpartum_answers,
        count(distinct source_file) > 1 as has_several_files
    from {{ source('raw', 'variables') }}
    where {{ is_pending() }}
    group by all
),

codes as (
    select
        survey_id,
        bool_or(variable = 'v312' and read_from = 'unfit') as has_unfit_methods,
        list(number) filter (where variable = 'v502' and meaning = 'never') as never_in_v502,
        list(number) filter (where variable = 'v501' and meaning = 'never') as never_in_v501
    from {{ ref('survey_codes') }}
    group by all
)

select
    survey_id,
    has_module_weight,
    has_several_files,
    {{ weight_unit('avg(v005)') }} as weight_unit,
    {{ factor_units(factors) }},
    coalesce(max(v020) = 1, false) or has_factors as is_marked_ever_married,
    -- The never-married are over a twentieth of the women in any sample of all of them.
    avg(coalesce(list_contains(never_in_v502, v502), list_contains(never_in_v501, v501), false)::integer)
    > 0.05 and is_marked_ever_married as is_made_whole,
    is_marked_ever_married
    and (not is_made_whole or {{ is_overruled("'never_married_added'") }}) as is_ever_married_sample,
    count(v020) > 0 as has_v020,
    -- Some early files hold v021 with nothing, or one value, in it.
    coalesce(min(v021) < max(v021) and count(v021) >= 0.95 * count(v001), false) as has_v021,
    if(has_v021, {{ clusters_restart('v024', 'v021') }}, {{ clusters_restart('v024', 'v001') }})
        as clusters_restart,
    clusters_restart and not {{ is_overruled("'clusters_restart'") }} as nests_clusters,
    count(v024) > 0 as has_v024,
    count(v312) filter (where v312 not in (98, 99)) > 0 and has_unfit_methods is not true as has_v312,
    count(coalesce(v527, v529)) > 0 as has_months_since_sex,
    -- Calendars that a spreadsheet spoils are those without a birth, so the rest would be biased.
    avg((not {{ is_whole_calendar() }})::integer) filter (where vcal_1 is not null) as calendars_spoilt,
    coalesce(calendars_spoilt <= 0.02, false) as has_calendar,
    count(v603) > 0 as has_v603,
    count(v626) > 0 as has_v626,
    count(v626a) > 0 as has_v626a,
    not has_v626a and has_v312 and has_postpartum_answers and least(
        count(v213), count(v225), greatest(count(v605), count(v603)),
        {% for pair in ['v502, v501', 'v215, v226', 'v302, v302a', 'v512, v509'] -%}
        count(coalesce({{ pair }})){{ ',' if not loop.last }}
        {% endfor %}
    ) > 0 as computes_need
from {{ source('raw', 'dhs_women') }}
inner join {{ ref('pending_surveys') }} using (survey_id)
left join variables using (survey_id)
left join codes using (survey_id)
where coalesce(v015, 1) = 1 and v005 >= 0 and isfinite(v005)
group by survey_id, settings, has_module_weight, has_several_files, has_unfit_methods, has_postpartum_answers
