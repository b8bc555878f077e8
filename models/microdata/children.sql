-- One row per child under 36 months.
select
    survey_id,
    child_id,
    woman_id,
    cluster_id,
    weight,
    age_months,
    is_breastfed,
    residence,
    region,
    {{ education_category() }} as education,
    wealth,
    religion
from {{ ref('stg_children') }}
