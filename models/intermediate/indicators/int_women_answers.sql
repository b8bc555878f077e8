{{ config(materialized='scratch') }}
{% set gaps = {
    'age_at_first_union': ('age_at_first_union is null', "union_status is distinct from 'never'"),
    'age_at_first_sex': (
        'age_at_first_sex is null and is_first_sex_undated is not true', 'has_ever_had_sex is not false'
    ),
    'age_at_first_birth': ('first_birth_age is null', 'has_had_birth is not false'),
    'has_ever_had_sex': ('has_ever_had_sex is null', 'true'),
    'had_sex_last_4_weeks': ('had_sex_last_4_weeks is null', 'true'),
    'is_menopausal': ('is_menopausal is null', 'true'),
    'fertility_preference': ('fertility_preference is null', "union_status = 'current'"),
    'unmet_need': ('unmet_need is null', "method is not null and coalesce(union_status = 'current', true)"),
    'need_of_singles': ('unmet_need is null', "method is not null and union_status <> 'current'"),
} %}
-- One row per woman of the ages covered, with the answers that indicators read; null if she was not asked.
-- As in published tables, a few missing answers stay in the denominator. With many, no one has that answer.
with first_births as (
    select
        woman_key,
        min(birth_cmc) as first_birth_cmc
    from {{ ref('stg_births') }}
    group by all
),

women as (
    select
        women.*,
        is_ever_married_sample,
        not is_ever_married_sample and lacks_sexual_activity is null as knows_active_singles,
        first_birth_cmc is not null or children_ever_born > 0 as has_had_birth,
        coalesce(
            age_at_first_birth,
            case when not {{ is_withheld(['fertility']) }} then (first_birth_cmc - birth_cmc) // 12 end
        ) as first_birth_age
    from {{ ref('stg_women') }} as women
    inner join {{ ref('survey_features') }} using (survey_id)
    left join first_births using (woman_key)
    where age <= last_age
),

regions as (
    select
        {% for answer, (is_missing, among) in gaps.items() -%}
        {{ is_often_missing(is_missing, among) }} as lacks_{{ answer }},
        {% endfor -%}
        survey_id
    from women
    group by survey_id, rollup (region)
),

surveys as (
    select
        survey_id,
        bool_or(columns('^lacks_'))
    from regions
    group by survey_id
),

interviewed as (
    select
        survey_id,
        woman_key,
        cluster_id,
        weight,
        age,
        true as is_interviewed,
        is_ever_married_sample,
        union_status,
        union_status = 'current' as is_in_union,
        knows_active_singles and not is_in_union and women.had_sex_last_month as is_active_single,
        {% for answer, value, if_missing in [
            ('age_at_first_union', 'age_at_first_union', later_than_any()),
            ('age_at_first_sex', 'age_at_first_sex', later_than_any()),
            ('age_at_first_birth', 'first_birth_age', later_than_any()),
            ('has_ever_had_sex', 'has_ever_had_sex', 'true'),
            ('had_sex_last_4_weeks', 'had_sex_last_4_weeks', 'false'),
            ('is_menopausal', 'is_menopausal', 'false'),
            ('fertility_preference', 'fertility_preference', "'missing'"),
        ] -%}
        case when not lacks_{{ answer }} then coalesce({{ value }}, {{ if_missing }}) end as {{ answer }},
        {% endfor -%}
        case when not lacks_unmet_need and method is not null then coalesce(unmet_need, 'no_need') end
            as unmet_need,
        not lacks_need_of_singles as knows_need_of_singles,
        is_pregnant,
        children_ever_born,
        living_children,
        ideal_children,
        method,
        coalesce(methods.method_type, method) as method_type
    from women
    inner join surveys using (survey_id)
    left join {{ ref('contraceptive_methods') }} as methods using (method)
),

-- Those whom a sample of the ever-married leaves out. Their ideals and their periods are not known.
never_married as (
    select
        survey_id,
        woman_key,
        cluster_id,
        weight,
        age,
        false as is_interviewed,
        {% for answer, value in {
            'union_status': "'never'", 'age_at_first_union': later_than_any(), 'age_at_first_sex': later_than_any(),
            'age_at_first_birth': later_than_any(), 'has_ever_had_sex': 'false', 'had_sex_last_4_weeks': 'false',
            'is_pregnant': 'false', 'children_ever_born': 0, 'living_children': 0, 'method': "'none'",
            'method_type': "'none'", 'unmet_need': "'not_sexually_active'",
        }.items() -%}
        case when {{ answer }} is not null then {{ value }} end as {{ answer }},
        {% endfor -%}
        knows_need_of_singles
    from interviewed
    where is_ever_married_sample
)

select
    * exclude (is_ever_married_sample),
    case
        when children_ever_born > 0 and is_pregnant is not null then 'mother'
        when children_ever_born = 0 and is_pregnant then 'first_pregnancy'
        when children_ever_born = 0 and not is_pregnant then 'not_begun'
    end as childbearing,
    case
        when unmet_need in ('unmet_spacing', 'unmet_limiting') then 'unmet'
        when unmet_need in ('using_spacing', 'using_limiting')
            then if(method_type = 'modern', 'modern', 'traditional')
        when unmet_need is not null then 'none'
    end as demand
from (
    select * from interviewed
    union all by name
    select * from never_married
) as everyone
