-- One row per woman of the ages covered: her risk of unintended pregnancy (section 2a of the costs study).
with wishes as (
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
        wish is null or (is_amenorrhoeic is null and last_birth_intention is not null) as is_wish_unknown,
        is_sexually_active is null or (is_sexually_active and is_wish_unknown) as is_unanswered,
        coalesce(union_status = 'current', false) as is_partnered,
        method is not null as is_asked,
        case when not is_asked then 'These women were not asked about contraception.' end as not_asked,
        [if(is_partnered, 'use_in_union', 'use_of_all_women')] as figure,
        {{ selection_note('figure') }} as selection_note,
        {{ is_withheld('figure') }} as is_withheld,
        coalesce({{ notes(
            'lacks_union', 'lacks_contraception', 'lacks_pregnancy', 'lacks_amenorrhoea',
            'lacks_fertility_preference', 'lacks_intention', 'lacks_pregnancy_intention'
        ) }}, case when union_status <> 'current' then lacks_months_since_sex end, not_asked) as lacks,
        coalesce(lacks_unmet_need, lacks_contraception, not_asked) as lacks_programme_need,
        warnings['warn_unmet_need'] as warn_unmet_need
    from {{ ref('stg_women') }} as women
    inner join {{ ref('survey_features') }} using (survey_id)
    where age <= last_age
),

answered as (
    select
        *,
        coalesce(lacks, case
            when {{ too_many_unanswered('is_unanswered', 'survey_id, is_asked, is_partnered') }}
                then 'Too many women lack an answer that decides their need: it may come from a subsample.'
        end) as no_need,
        coalesce(lacks_programme_need, case
            when {{ too_many_unanswered('unmet_need is null', 'survey_id, is_asked, is_partnered') }}
                then 'Too many women have no class of unmet need: it may come from a subsample.'
        end) as no_programme_need
    from wishes
)

select
    survey_id,
    woman_key,
    weight,
    wealth,
    union_status = 'current' as is_in_union,
    age < 45 as is_under_45,
    is_asked,
    method,
    case
        when is_withheld or no_need is not null then null
        when is_sexually_active and wish = 'later' then 'spacing'
        when is_sexually_active and wish = 'not_at_all' then 'limiting'
        else 'not_at_risk'
    end as strict_need,
    case
        when strict_need is null or method = 'none' then strict_need
        when is_sterilized or fertility_preference in ('no_more', 'sterilized', 'infecund') then 'limiting'
        else 'spacing'
    end as study_need,
    case
        when is_withheld or no_programme_need is not null then null
        when unmet_need in ('unmet_spacing', 'using_spacing') then 'spacing'
        when unmet_need in ('unmet_limiting', 'using_limiting') then 'limiting'
        else 'not_at_risk'
    end as programme_need,
    {{ notes('no_need', 'selection_note') }} as note,
    {{ notes('coalesce(no_programme_need, warn_unmet_need)', 'selection_note') }} as programme_note
from answered
