{% set words = [
    'residence', 'wealth', 'union_status', 'pregnancy_intention', 'last_birth_intention',
    'fertility_preference', 'unmet_need'
] %}
{% set flags = [
    'is_pregnant', 'is_breastfeeding', 'is_amenorrhoeic', 'is_abstaining', 'had_sex_last_month',
    'had_sex_last_3_months', 'had_sex_last_4_weeks', 'is_menopausal'
] %}
-- The rows of stg_women for plain files.
with women as (
    select
        * exclude (region_code, religion_code),
        region_code as region_order,
        religion_code as religion_order
    from {{ source('raw', 'plain_women') }}
    inner join {{ ref('stg_plain_samples') }} using (survey_id)
    where weight >= 0 and isfinite(weight)
        -- In the month of her fiftieth birthday she may still be 49.
        and interview_cmc - birth_cmc between 180 and if(age = 49, 600, 599)
)

select
    women.survey_id,
    woman_id,
    {{ unique_cluster('coalesce(stratum_id, women.region)', 'cluster_id') }} as cluster_id,
    stratum_id,
    household_id,
    weight / weight_unit as weight,
    interview_cmc,
    birth_cmc,
    least((interview_cmc - birth_cmc) // 12, 49) as age,
    {% for name in ['region', 'religion'] -%}
    {{ own_label('women', name) }} as {{ name }},
    coalesce({{ name }}_order, {{ own_order('women', name) }}) as {{ name }}_code,
    {% endfor -%}
    coalesce(education_level_code.meaning, education_code.meaning) as education,
    {% for name in ['total', 'residence', 'region', 'education', 'wealth'] -%}
    {{ all_women_factor('factor_' ~ name) }} as factor_{{ name }},
    {% endfor -%}
    case when not is_ever_married_sample then 1::double end as factor_other,
    {{ at_most('children_ever_born', 40) }} as children_ever_born,
    {{ at_most('living_children', 40) }} as living_children,
    {{ at_most('ideal_children', 89) }} as ideal_children,
    true as is_asked_ideal_children,
    {{ at_most('last_amenorrhoea_months', 60) }} as last_amenorrhoea_months,
    {{ at_most('months_pregnant', 10) }} as months_pregnant,
    {% for event in ['union', 'sex', 'birth'] -%}
    {{ age_at_event('women.age_at_first_' ~ event) }} as age_at_first_{{ event }},
    {% endfor -%}
    -- Surveys write an age of 0 for never, and 97 or 98 for an answer that is of no use.
    coalesce(has_ever_had_sex_code.meaning = 'yes', nullif(women.age_at_first_sex, 99) > 0)
        as has_ever_had_sex,
    is_first_sex_undated_code.meaning = 'yes' or women.age_at_first_sex in (97, 98) as is_first_sex_undated,
    {% for name in words -%}
    {{ name }}_code.meaning as {{ name }},
    {% endfor -%}
    {% for name in flags -%}
    {{ name }}_code.meaning = 'yes' as {{ name }},
    {% endfor -%}
    case
        when method_code.read_from = 'label' and method_code.is_asked
            then coalesce(method_code.meaning, 'none')
        when method_code.read_from = 'nothing' then 'other_traditional'
    end as method,
    method_code.code as method_code
from women
{{ join_codes(
    'women', 'plain_women', words + flags + ['region', 'religion', 'education', 'education_level', 'method']
    + ['has_ever_had_sex', 'is_first_sex_undated']
) }}
