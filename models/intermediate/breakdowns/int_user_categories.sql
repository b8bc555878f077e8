-- One row per woman of a pending survey and breakdown of the user's own. A woman in no category has
-- a null one, so that the marts show her as Missing.
with women as (
    select * from {{ ref('stg_women') }}
),

crosses as (
    select * from {{ source('inputs', 'crossed_breakdowns') }}
    where not {{ is_reserved('dimension') }}
),

own as (
    select
        answers.survey_id,
        answers.woman_key,
        answers.dimension,
        assigned.category,
        assigned.category_order,
        answers.factor
    from {{ ref('int_women_values') }} as answers
    inner join {{ ref('int_breakdown_values') }} as assigned
        on answers.survey_id = assigned.survey_id and answers.dimension = assigned.dimension
            and answers.code is not distinct from assigned.code
            and answers.label is not distinct from assigned.label
    union all
    select
        survey_id,
        woman_key,
        dimension,
        households.category,
        households.category_order,
        women.factor_other as factor
    from women
    inner join {{ ref('wealth_pools') }} using (survey_id)
    inner join {{ source('raw', 'dhs_women') }} using (survey_id, woman_id)
    left join {{ ref('int_wealth_scores') }} as households using (dimension, survey_id, v001, v002)
),

sides as (
    {{ shipped_categories('women', ['survey_id', 'woman_key']) }}
    union all
    select * exclude (factor) from own
)

select * from own
union all
select
    women.survey_id,
    women.woman_key,
    crosses.dimension,
    one.category || ' / ' || other.category as category,
    dense_rank() over (
        partition by women.survey_id, crosses.dimension order by one.category_order, other.category_order
    )::integer as category_order,
    women.factor_other as factor
from crosses
inner join sides as one on crosses.first_dimension = one.dimension
inner join sides as other on crosses.second_dimension = other.dimension and one.woman_key = other.woman_key
inner join women on one.woman_key = women.woman_key
