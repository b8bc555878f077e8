{#
    The class of unmet need by the revised definition (Bradley and others 2012), from a woman's answers
    and her connector's signs of fecundity. The first rule that fits decides; null is a missing answer.
#}
{% macro revised_need() -%}
    case
        -- Classing only those who need no further answer would bias the shares.
        when not is_asked_of_wishes or method is null or union_status is null then null
        when union_status <> 'current' and had_sex_last_month is null and not is_asked_of_sex then null
        when method <> 'none' and fertility_preference in ('no_more', 'sterilized', 'infecund') then 'using_limiting'
        when method <> 'none' then 'using_spacing'
        when is_pregnant or ({{ is_postpartum() }} and months_since_birth < 24)
            then case if(is_pregnant, pregnancy_intention, last_birth_intention)
                when 'then' then 'no_need'
                when 'later' then 'unmet_spacing'
                when 'not_at_all' then 'unmet_limiting'
            end
        when union_status <> 'current' and had_sex_last_month is not true
            then if({{ is_infecund() }} and tests_activity_first is not true, 'infecund', 'not_sexually_active')
        when {{ is_infecund() }} then 'infecund'
        when fertility_preference = 'soon' then 'no_need'
        when fertility_preference = 'unsure_when' and is_wait_missing then null
        when fertility_preference in ('later', 'unsure_when', 'undecided') then 'unmet_spacing'
        when fertility_preference = 'no_more' then 'unmet_limiting'
    end
{%- endmacro %}

{# She has had no period since her last birth. If she did not say, the date of her last period tells. #}
{% macro is_postpartum() -%}
    coalesce(
        coalesce(has_had_no_period, is_amenorrhoeic) or (
            is_return_unknown and months_since_birth < 60
            and (last_period = 'before_last_birth' or months_since_period > months_since_birth)
        ),
        false
    )
{%- endmacro %}

{% macro is_infecund() -%}
    (
        fertility_preference = 'infecund' or says_menopausal or last_period = 'menopause'
        or (months_since_period >= 6 and not {{ is_postpartum() }})
        or (coalesce(months_since_birth, 60) >= 60 and (
            last_period in ('never', 'before_last_birth') or says_never_menstruated
            or (union_status = 'current' and years_since_union >= 5 and is_unexplained_by_use)
        ))
    )
{%- endmacro %}

{# Whole months from a unit (1 days, 2 weeks, 3 months, 4 years) and a number, as DHS and UNICEF reckon them. #}
{% macro in_whole_months(unit, number) -%}
    case when {{ number }} between 0 and 90 then case {{ unit }}
        when 1 then {{ number }} // 30
        when 2 then {{ number }} * 10 // 43
        when 3 then {{ number }}
        when 4 then {{ number }} * 12
    end end
{%- endmacro %}
