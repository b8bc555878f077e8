-- One row per pending DHS survey: what must be decided for the whole file before a row is read.
{% set counted = is_pending() ~ ' and coalesce(v015, 1) = 1 and v005 >= 0 and isfinite(v005)' %}
with samples as (
    select
        survey_id,
        {{ weight_unit('avg(v005)') }} as weight_unit,
        coalesce(max(v020) = 1 or max(greatest(awfactt, awfactu, awfactr, awfacte, awfactw)) > 100, false)
            as is_marked_ever_married,
        {% for factor in ['awfactt', 'awfactu', 'awfactr', 'awfacte', 'awfactw'] -%}
        coalesce(max({{ factor }}) > 100, false) as has_{{ factor }},
        {% endfor -%}
        count(v020) > 0 as has_v020,
        -- Some early files hold v021 with nothing, or one value, in it.
        coalesce(min(v021) < max(v021) and count(v021) >= 0.95 * count(v001), false) as has_v021,
        count(v024) > 0 as has_v024,
        count(v312) filter (where v312 < 98) > 0 as has_v312,
        count(coalesce(v527, v529)) > 0 as has_months_since_sex,
        count(v603) > 0 as has_v603,
        -- An ideal that is not a number, such as "up to God", is still an answer.
        1 - count(v613) / count(*) as ideal_unanswered,
        count(v626a) > 0 as has_v626a
    from {{ source('raw', 'dhs_women') }}
    where {{ counted }}
    group by all
),

union_codes as (
    select
        survey_id,
        v501,
        v502,
        count(*) as women
    from {{ source('raw', 'dhs_women') }}
    where {{ counted }}
    group by all
),

statuses as (
    select
        union_codes.survey_id,
        union_codes.women,
        coalesce(v502_code.meaning, v501_code.meaning) as union_status
    from union_codes
    {{ join_codes('union_codes', 'dhs_women', ['v501', 'v502']) }}
),

unions as (
    {{ union_coverage('statuses') }}
)

select
    *,
    is_marked_ever_married or has_no_never_married as is_ever_married_sample
from samples
inner join unions using (survey_id)
