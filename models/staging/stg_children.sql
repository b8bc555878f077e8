{{ config(materialized='scratch', tags=['surveys']) }}
-- Where a survey has no file of children: every child born 0-35 months ago, with the mother's weight.
with surveys as (
    select survey_id from {{ ref('stg_surveys') }}
    where not has_childrens_file
),

births as (
    select
        *,
        -- Twins can be born either side of a month's end.
        birth_cmc >= max(birth_cmc) over (partition by survey_id, woman_id) - if(is_multiple, 1, 0)
            as is_latest
    from {{ ref('stg_births') }}
    where months_ago < 36 and survey_id in (select survey_id from surveys)
)

select
    survey_id,
    woman_id::bigint * 100 + births.birth_index as child_id,
    woman_id,
    women.cluster_id,
    women.weight,
    births.months_ago as age_months,
    case
        when women.is_breastfeeding is not null
            then women.is_breastfeeding and births.is_latest and coalesce(births.is_alive, true)
    end as is_breastfed,
    women.residence,
    women.region,
    women.region_code,
    women.education,
    women.wealth,
    women.religion,
    women.religion_code
from births
inner join {{ ref('stg_women') }} as women using (survey_id, woman_id)
union all by name
{{ connector_rows('children') }}
