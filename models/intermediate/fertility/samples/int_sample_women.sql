-- One row per survey: counts of the kinds of woman that every population has, and an extract may lack.
with mothers as (
    select
        survey_id,
        woman_id,
        min(months_ago) as months_since_birth,
        count(*) as births_listed
    from {{ ref('stg_births') }}
    group by all
),

women as (
    select
        *,
        greatest(children_ever_born, births_listed, 0) as parity,
        union_status <> 'current' as is_single,
        min(age) over survey as youngest,
        max(age) over survey as oldest,
        count(household_id) over (partition by survey_id, household_id) as in_household
    from {{ ref('stg_women') }}
    left join mothers using (survey_id, woman_id)
    window survey as (partition by survey_id)
)

{% set counts = {
    'of_youngest_age': 'age = youngest',
    'of_oldest_five_ages': 'age > oldest - 5',
    'over_25': 'age >= 25',
    'mothers': 'parity > 0',
    'mothers_of_one': 'parity = 1',
    'mothers_in_33_months': 'months_since_birth <= 33',
    'mothers_in_72_months': 'months_since_birth <= 72',
    'in_union': 'not is_single',
    'single': 'is_single',
    'never_in_union': "union_status = 'never'",
    'pregnant': 'is_pregnant',
    'not_pregnant': 'not is_pregnant',
    'partnered_active_in_month': 'is_single is not true and had_sex_last_month',
    'partnered_inactive_in_month': 'is_single is not true and not had_sex_last_month',
    'single_active_in_month': 'is_single and had_sex_last_month',
    'single_inactive_in_month': 'is_single and not had_sex_last_month',
    'single_active_in_3_months': 'is_single and had_sex_last_3_months',
    'single_inactive_in_3_months': 'is_single and not had_sex_last_3_months',
    'single_ever_active': "union_status = 'never' and has_ever_had_sex",
    'single_never_active': "union_status = 'never' and not has_ever_had_sex",
    'users': "method <> 'none'",
    'nonusers': "method = 'none'",
    'in_union_asked': 'not is_single and method is not null',
    'single_asked': 'is_single and method is not null',
    'pregnant_asked': 'is_pregnant and method is not null',
    'in_subsample': 'is_in_subsample',
    'outside_subsample': 'not is_in_subsample',
    'one_of_several': 'eligible_in_household > 1 and in_household = 1',
    'sharing_a_household': 'in_household > 1',
} %}
select
    survey_id,
    youngest,
    oldest,
    count(*) as women,
    {% for name, condition in counts.items() -%}
    count(*) filter (where {{ condition }}) as {{ name }},
    {% endfor -%}
    {% for state in ['amenorrhoeic', 'abstaining', 'breastfeeding'] -%}
    count(*) filter (where is_{{ state }}) as {{ state }},
    count(*) filter (where not is_{{ state }}) as not_{{ state }},
    {% endfor -%}
    count(*) filter (where months_since_birth < 24 and is_amenorrhoeic is null) as mothers_not_asked,
    -- Where one woman a household is chosen by design, she weighs as much as all of them.
    coalesce(
        avg(weight) filter (where eligible_in_household > 1)
        > 1.5 * avg(weight) filter (where eligible_in_household = 1),
        false
    ) as is_weighted_for_household
from women
group by survey_id, youngest, oldest
