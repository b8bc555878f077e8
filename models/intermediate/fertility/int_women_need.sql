-- One row per woman: her risk of unintended pregnancy (section 2a of the costs study).
with surveys as (
    select
        survey_id,
        count(pregnancy_intention) = 0 and bool_or(is_pregnant) as lacks_pregnancy_intention
    from {{ ref('stg_women') }}
    group by all
),

wishes as (
    select
        women.*,
        method in ('female_sterilization', 'male_sterilization') as is_sterilized,
        case
            when union_status = 'current' then true
            when union_status is not null then had_sex_last_3_months
        end as is_sexually_active,
        case
            when is_sterilized then 'not_at_all'
            when is_pregnant then pregnancy_intention
            when is_amenorrhoeic and last_birth_intention is not null then last_birth_intention
            when fertility_preference in ('soon', 'infecund') then 'then'
            when fertility_preference in ('later', 'unsure_when', 'undecided') then 'later'
            when fertility_preference in ('no_more', 'sterilized') then 'not_at_all'
        end as wish,
        is_sexually_active is null or (is_sexually_active and wish is null) as is_unanswered,
        coalesce({{ notes(
            'lacks_union', 'lacks_contraception', 'lacks_pregnancy', 'lacks_amenorrhoea',
            'lacks_fertility_preference', 'lacks_intention',
            "case when lacks_pregnancy_intention and lacks_fertility_preference is null
            then 'The file has no intention of current pregnancies (v225 in DHS).' end"
        ) }}, case when union_status <> 'current' then lacks_months_since_sex end) as lacks,
        coalesce(lacks_unmet_need, lacks_contraception) as lacks_programme_need,
        warn_unmet_need
    from {{ ref('stg_women') }} as women
    inner join {{ ref('survey_features') }} using (survey_id)
    inner join surveys using (survey_id)
),

answered as (
    select
        *,
        coalesce(lacks, case
            when avg(is_unanswered::integer) over same_union_status > {{ most_unanswered() }}
                then 'Too many women lack an answer that decides their need: it may come from a subsample.'
        end) as note,
        coalesce(lacks_programme_need, case
            when avg((unmet_need is null)::integer) over (partition by survey_id) > {{ most_unanswered() }}
                then 'Too many women have no class of unmet need: it may come from a subsample.'
        end) as no_programme_need
    from wishes
    window same_union_status as (partition by survey_id, union_status is not distinct from 'current')
)

select
    survey_id,
    woman_id,
    weight,
    wealth,
    union_status = 'current' as is_in_union,
    age < 45 as is_under_45,
    method,
    case
        when note is not null then null
        when is_sexually_active and wish = 'later' then 'spacing'
        when is_sexually_active and wish = 'not_at_all' then 'limiting'
        else 'not_at_risk'
    end as strict_need,
    case
        when note is not null or method = 'none' then strict_need
        when is_sterilized or fertility_preference in ('no_more', 'sterilized', 'infecund') then 'limiting'
        else 'spacing'
    end as study_need,
    case
        when no_programme_need is not null then null
        when unmet_need in ('unmet_spacing', 'using_spacing') then 'spacing'
        when unmet_need in ('unmet_limiting', 'using_limiting') then 'limiting'
        else 'not_at_risk'
    end as programme_need,
    note,
    coalesce(no_programme_need, warn_unmet_need) as programme_note
from answered
