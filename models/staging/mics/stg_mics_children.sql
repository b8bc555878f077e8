-- The MICS rows of `children`: living children under 36 months whose questionnaire was completed.
-- A child takes the mother's categories, so that both are counted in the same ones; the children's
-- file gives them where she was not interviewed.
with children as (
    select
        *,
        {{ weight_unit('avg(chweight) over survey') }} as weight_unit,
        -- Many blanks may be of children never breastfed or of children not asked, and the file cannot say.
        avg((still_breastfed is null)::integer) filter (where cage < 36 and chweight > 0) over survey
        <= {{ most_unanswered() }} as has_breastfeeding
    from {{ source('raw', 'mics_children') }}
    where {{ is_pending() }} and coalesce(interview_result, 1) = 1 and chweight >= 0 and isfinite(chweight)
    window survey as (partition by survey_id)
)

select
    children.survey_id,
    children.child_id::bigint as child_id,
    mothers.woman_id,
    coalesce(children.hh1, mothers.cluster_id) as cluster_id,
    children.chweight / children.weight_unit as weight,
    children.cage as age_months,
    -- A child who was never breastfed is not asked about.
    case when children.has_breastfeeding then coalesce(still_breastfed_code.meaning = 'yes', false) end
        as is_breastfed,
    coalesce(mothers.residence, hh6_code.meaning) as residence,
    coalesce(mothers.region, {{ own_label('children', 'hh7') }}) as region,
    coalesce(mothers.region_code, {{ own_order('children', 'hh7') }}) as region_code,
    coalesce(
        mothers.education,
        melevel_code.meaning,
        {{ education_by_rank('children.melevel - samples.unlabelled_no_education') }}
    ) as education,
    coalesce(mothers.wealth, windex5_code.meaning) as wealth,
    coalesce(mothers.religion, {{ own_label('children', 'religion') }}) as religion,
    coalesce(mothers.religion_code, {{ own_order('children', 'religion') }}) as religion_code
from children
inner join {{ ref('stg_mics_samples') }} as samples using (survey_id)
left join {{ ref('stg_women') }} as mothers using (survey_id, woman_id)
{{ join_codes('children', 'mics_children', ['hh6', 'melevel', 'windex5', 'still_breastfed']) }}
{{ join_codes('children', 'mics_women', ['hh7', 'religion']) }}
where children.cage between 0 and 35
