-- One row per pending DHS survey: what must be decided for the whole file before a row is read.
with own_weights as (
    select survey_id from {{ source('raw', 'variables') }}
    where table_name = 'dhs_women' and variable = 'v005' and lower(source_name) = 'd005'
)

select
    survey_id,
    {{ weight_unit('avg(v005)') }} as weight_unit,
    survey_id in (select own_weights.survey_id from own_weights) as has_module_weight,
    coalesce(max(v020) = 1 or max(greatest(awfactt, awfactu, awfactr, awfacte, awfactw)) > 100, false)
        as is_ever_married_sample,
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
    count(v626) > 0 as has_v626,
    count(v626a) > 0 as has_v626a
from {{ source('raw', 'dhs_women') }}
where {{ is_pending() }} and coalesce(v015, 1) = 1 and v005 >= 0 and isfinite(v005)
group by survey_id
