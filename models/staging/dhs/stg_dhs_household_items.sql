{{ config(materialized='view') }}
{% set variables = [
    'v113', 'v116', 'v119', 'v120', 'v121', 'v122', 'v123', 'v124', 'v125', 'v127', 'v128', 'v129', 'v153', 'v161'
] %}
-- One row per household and item that it answered, in every round of a wealth index, pending or not.
-- The codes for visitors and for missing answers match no kind.
with women as (
    select * from {{ source('raw', 'dhs_women') }}
    where survey_id in (select pools.survey_id from {{ ref('wealth_pools') }} as pools)
        and coalesce(v015, 1) = 1 and v005 >= 0 and isfinite(v005)
        and v001 is not null and v002 is not null
),

answers as (
    select
        survey_id,
        v001,
        v002,
        woman_id,
        v005,
        unnest({{ variables }}) as variable,
        unnest([{{ variables | join(', ') }}])::varchar as code
    from women
),

codes as (
    select distinct
        survey_id,
        'dhs_women' as table_name,
        variable,
        code
    from answers
),

kinds as (
    select
        survey_id,
        variable,
        code,
        item,
        kind,
        coalesce(regexp_matches({{ label_key('labels.label') }}, label_pattern), false) as is_named
    from codes
    inner join {{ ref('household_items') }} using (variable)
    inner join {{ ref('household_item_kinds') }} using (item)
    left join {{ source('raw', 'value_labels') }} as labels using (survey_id, table_name, variable, code)
    where is_named or regexp_full_match(code, code_pattern)
    qualify 1 = row_number() over (partition by survey_id, variable, code order by not is_named, match_order)
)

select
    survey_id,
    v001,
    v002,
    item,
    arg_min(kind, woman_id) as kind,
    arg_min(v005, woman_id) as weight
from answers
inner join kinds using (survey_id, variable, code)
group by survey_id, v001, v002, item
