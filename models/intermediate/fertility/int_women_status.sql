-- One row per woman: her state at interview, as 0 or 1, and null where the survey cannot tell.
with flags as (
    select
        women.*,
        {{ age_band('12 * age') }} as age_start,
        (union_status = 'current')::integer as in_union,
        (method <> 'none')::integer as is_user,
        coalesce(is_amenorrhoeic or is_abstaining, false)::integer as is_insusceptible,
        coalesce(lacks_union, lacks_contraception, lacks_amenorrhoea, lacks_pregnancy, lacks_sexual_activity)
            as lacks_exposure
    from {{ ref('stg_women') }} as women
    inner join {{ ref('survey_features') }} using (survey_id)
)

select
    *,
    -- Bongaarts 2015: any sign of exposure to sex, counted once.
    case
        when lacks_exposure is null
            then greatest(in_union, is_user, is_insusceptible, is_pregnant::int, had_sex_last_month::int)
    end as is_exposed
from flags
