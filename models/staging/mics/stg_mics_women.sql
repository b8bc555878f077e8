-- The MICS rows of `women`. Topics that MICS does not ask of, or that are not read, are left out.
with women as (
    select
        *,
        nullif(left(method_letters, 1), '') as first_letter
    from {{ source('raw', 'mics_women') }}
    where {{ is_pending() }}
        and coalesce(interview_result, 1) = 1
        and wmweight >= 0 and isfinite(wmweight)
        -- In the month of her fiftieth birthday she is interviewed only if still 49.
        and wdoi - wdob between 180 and 600
)

select
    women.survey_id,
    woman_id,
    hh1 as cluster_id,
    hh1 || '-' || hh2 as household_id,
    wmweight / samples.weight_unit as weight,
    wdoi as interview_cmc,
    wdob as birth_cmc,
    least((wdoi - wdob) // 12, 49) as age,
    hh6_code.meaning as residence,
    if(hh7_code.code is null, hh7::varchar, hh7_code.meaning) as region,
    if(hh7_code.code is null, hh7, hh7_code.first_number) as region_code,
    coalesce(welevel_code.meaning, case welevel - samples.unlabelled_no_education
        when 0 then 'No education' when 1 then 'Primary' when 2 then 'Secondary' when 3 then 'Higher'
    end) as education,
    windex5_code.meaning as wealth,
    if(religion_code.code is null, women.religion::varchar, religion_code.meaning) as religion,
    if(religion_code.code is null, women.religion, religion_code.first_number) as religion_code,
    {% for name in ['total', 'residence', 'region', 'education', 'wealth', 'other'] -%}
    1::double as factor_{{ name }},
    {% endfor -%}
    mstatus_code.meaning as union_status,
    {{ at_most('ceb', 40) }} as children_ever_born,
    {{ at_most('csurv', 40) }} as living_children,
    case when coalesce(cp2_code.meaning <> 'no', true) then first_letter end as method_code,
    case
        when not samples.has_methods then null
        when method_code is null then 'none'
        else coalesce(methods.meaning, 'other_traditional')
    end as method,
    cp1_code.meaning = 'yes' as is_pregnant,
    -- Only mothers of the last two years are asked. As in DHS, a new pregnancy ends amenorrhoea.
    case
        when not samples.has_menses_returned then null
        when menses_returned is null or is_pregnant then false
        else menses_returned_code.meaning = 'no'
    end as is_amenorrhoeic,
    case last_birth_wanted_code.meaning
        when 'yes' then 'then'
        when 'no' then last_birth_later_or_never_code.meaning
    end as last_birth_intention
from women
inner join {{ ref('stg_mics_samples') }} as samples using (survey_id)
left join {{ ref('survey_codes') }} as methods
    on women.survey_id = methods.survey_id
        and methods.variable = 'method_letters'
        and women.first_letter = methods.code
{{ join_codes('women', 'mics_women', [
    'hh6', 'hh7', 'welevel', 'windex5', 'religion', 'mstatus', 'cp1', 'cp2', 'menses_returned',
    'last_birth_wanted', 'last_birth_later_or_never'
]) }}
