-- In an all-women sample, each shipped breakdown's births and woman-years add up to the survey's.
with sums as (
    select
        survey_id,
        dimension,
        window_months,
        age_start,
        sum(rates.births) as births,
        sum(woman_years) as woman_years
    from {{ ref('age_specific_fertility') }} as rates
    inner join {{ ref('surveys') }} using (survey_id)
    where
        list_contains({{ shipped_dimensions() }}, dimension)
        and not is_ever_married_sample
    group by all
)

select parts.*
from sums as parts
inner join sums as whole using (survey_id, window_months, age_start)
where
    whole.dimension = 'total'
    and (
        abs(parts.births - whole.births) > 1e-9 * whole.births
        or abs(parts.woman_years - whole.woman_years) > 1e-9 * whole.woman_years
    )
