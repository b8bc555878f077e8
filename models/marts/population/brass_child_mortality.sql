{{ config(materialized='view') }}

-- One row per source, category, sex, family and age group. Brass's method with Trussell's coefficients.
with reported as (
    select
        census_id as source_id,
        null as survey_id,
        'total' as dimension,
        'Total' as category,
        1 as category_order,
        sex,
        age_start,
        {{ ratio('children_born', 'women') }} as parity,
        {{ ratio('children_dead', 'children_born') }} as share_dead,
        null::bigint as n_unweighted,
        'ok' as reliability,
        max(year) over (partition by census_id) as source_year,
        null as source_note
    from {{ source('inputs', 'census_children') }}
    where census_id not in (select survey_id from {{ ref('surveys') }})
    union all
    select
        survey_id as source_id,
        survey_id,
        dimension,
        category,
        category_order,
        'both' as sex,
        age_start,
        children_ever_born as parity,
        1 - {{ ratio('children_living', 'children_ever_born') }} as share_dead,
        n_unweighted,
        reliability,
        median_interview_year as source_year,
        note as source_note
    from {{ ref('age_specific_parity') }}
    inner join {{ ref('surveys') }} using (survey_id)
    -- A sample that stops inside a group has only its younger women.
    where age_start + 4 <= last_age
),

timing as (
    select
        source_id,
        dimension,
        category,
        sex,
        {{ ratio('max(parity) filter (age_start = 15)', 'max(parity) filter (age_start = 20)') }} as p1_p2,
        {{ ratio('max(parity) filter (age_start = 20)', 'max(parity) filter (age_start = 25)') }} as p2_p3,
        {{ worst_reliability() }} as timing_reliability
    from reported
    where age_start < 30
    group by source_id, dimension, category, sex
),

standards as (
    select
        family,
        {{ logit('max(standard_qx) filter (child_age = 1)') }} as standard_at_1,
        {{ logit('max(standard_qx) filter (child_age = 5)') }} as standard_at_5
    from {{ ref('trussell_coefficients') }}
    group by family
),

estimates as (
    select
        *,
        multiplier_a + multiplier_b * p1_p2 + multiplier_c * p2_p3 as k,
        time_a + time_b * p1_p2 + time_c * p2_p3 as years,
        k > 0 and years > 0 and k * share_dead between 0 and 1 as is_possible,
        case when is_possible then {{ logit('k * share_dead') }} - {{ logit('standard_qx') }} end as alpha
    from reported
    left join timing using (source_id, dimension, category, sex)
    inner join {{ ref('trussell_coefficients') }} using (age_start)
    inner join standards using (family)
)

select
    source_id,
    survey_id,
    dimension,
    category,
    category_order,
    sex,
    family,
    age_start,
    share_dead,
    k as multiplier,
    child_age,
    case when is_possible then k * share_dead end as qx,
    case when is_possible then years end as years_before,
    source_year - years_before as reference_year,
    alpha,
    {{ anti_logit('alpha + standard_at_1') }} as q1,
    {{ anti_logit('alpha + standard_at_5') }} as q5,
    n_unweighted,
    {{ worse_reliability('reliability', 'timing_reliability') }} as reliability,
    {{ notes(
        'source_note',
        "case when share_dead is null then case when source_note is null then 'No children were born.' end
            when k is null then 'The multiplier needs the parities of ages 15-19, 20-24 and 25-29.'
            when not is_possible then 'The reports are outside the range of the method.'
            when age_start = 15 then 'The youngest mothers lose more children, so this overstates mortality.' end"
    ) }} as note
from estimates
