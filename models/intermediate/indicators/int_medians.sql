{% set measures = indicator_measures() | selectattr('statistic', 'eq', 'median') | list %}
-- One row per category, median and range of ages. With m the whole number at which the cumulated share
-- reaches a half, the median is m + (0.5 - the share below m) / the share at m.
with counts as (
    {% for measure in measures %}
    select
        category_id,
        {{ measure.id }} as measure_id,
        age,
        {{ measure.answer }} as answer_value,
        sum({{ weight_in_category() }}) as weight,
        count_if(is_interviewed) as n
    from {{ answers_of(measure.cases) }}
    inner join {{ ref('int_women_categories') }} using (woman_key)
    where {{ measure.table.get('among', 'true') }} and {{ measure.answer }} is not null
    group by all
    {{ 'union all' if not loop.last }}
    {% endfor %}
),

cumulated as (
    select
        category_id,
        measure_id,
        from_age,
        to_age,
        unit,
        answer_value,
        sum(weight) as at_value,
        sum(at_value) over (whole order by answer_value) as up_to_value,
        sum(at_value) over whole as cases,
        sum(sum(n)) over whole as n
    from counts
    inner join {{ ref('int_indicator_definitions') }} using (measure_id)
    where age between from_age and to_age
    group by category_id, measure_id, from_age, to_age, unit, answer_value
    window whole as (partition by category_id, measure_id, from_age, to_age)
)

select
    category_id,
    measure_id,
    from_age,
    to_age,
    case when isfinite(cases) then cases end as cases,
    -- The youngest in a group have not lived through any later age.
    case
        when isfinite(cases) and (unit <> 'years' or answer_value < from_age)
            then answer_value + {{ ratio('cases / 2 - (up_to_value - at_value)', 'at_value') }}
    end as value,
    n::bigint as n_unweighted
from cumulated
where up_to_value >= cases / 2
qualify answer_value = min(answer_value) over (partition by category_id, measure_id, from_age, to_age)
