-- One row per woman of the ages covered: her state at interview, as 0 or 1, and null where it is not known.
with flags as (
    select
        women.*,
        {{ age_band('12 * age') }} as age_start,
        (union_status = 'current')::integer as in_union,
        (method <> 'none')::integer as is_user,
        coalesce(is_amenorrhoeic or is_abstaining, false)::integer as is_insusceptible,
        why_no_exposure,
        why_no_infecundity
    from {{ ref('stg_women') }} as women
    inner join {{ ref('survey_features') }} using (survey_id)
    where age <= last_age
)

select
    *,
    -- Bongaarts 2015: any sign of exposure to sex, counted once.
    case
        when why_no_exposure is null and is_user is not null
            then greatest(in_union, is_user, is_insusceptible, is_pregnant::int, had_sex_last_month::int)
    end as is_exposed,
    -- Stover 1998: the sexually active, and those of them who can conceive.
    case
        when is_exposed is not null
            then coalesce(had_sex_last_month or is_pregnant or is_abstaining, false)::integer
    end as is_active,
    case
        when why_no_infecundity is null
            then is_active * ((is_menopausal or fertility_preference = 'infecund') is not true)::integer
    end as is_active_and_fecund
from flags
