-- One row per pair of a country's surveys, category, variant and quantity.
with listed as (
    select unnest({{ sampled_quantities() }}) as quantity
),

quantities as (
    select
        survey_id,
        dimension,
        category,
        variant,
        last_age,
        quantity,
        {% for suffix, name in [('', 'estimate'), ('_se', 'se')] -%}
        case quantity
            {% for column in sampled_quantities() -%}
            when '{{ column }}' then {{ column }}{{ suffix }}
            {% endfor -%}
        end as {{ name }},
        {% endfor -%}
        n_unweighted,
        reliability
    from {{ ref('int_indices') }}
    cross join listed
),

changes as (
    select
        pairs.*,
        earlier.quantity,
        earlier.estimate as from_value,
        later.estimate as to_value,
        later.estimate - earlier.estimate as change,
        -- The two samples are independent.
        sqrt(pow(earlier.se, 2) + pow(later.se, 2)) as change_se,
        least(earlier.n_unweighted, later.n_unweighted) as n_unweighted,
        {{ worse_reliability('earlier.reliability', 'later.reliability') }} as reliability
    from {{ ref('int_round_pairs') }} as pairs
    inner join quantities as earlier
        on
            pairs.from_survey_id = earlier.survey_id and pairs.from_category = earlier.category
            and pairs.dimension = earlier.dimension and pairs.variant = earlier.variant
            and pairs.last_age = earlier.last_age
    inner join quantities as later
        on
            pairs.to_survey_id = later.survey_id and pairs.category = later.category
            and pairs.dimension = later.dimension and pairs.variant = later.variant
            and pairs.last_age = later.last_age and earlier.quantity = later.quantity
)

select
    from_survey_id,
    to_survey_id,
    country_code,
    from_year,
    to_year,
    dimension,
    category,
    category_order,
    variant,
    quantity,
    from_value,
    to_value,
    {{ with_limits(['change']) }},
    100 * {{ ratio('change', 'from_value') }} as percent_change,
    abs(change) > {{ margin_of_error('change_se') }} as exceeds_sampling_error,
    ppi_measures_differ,
    n_unweighted,
    reliability,
    {{ notes(
        'comparison_note',
        "case when change is null then 'The estimate is missing on one side.'
        when change_se is null then 'One side has no standard error.'
        when from_value = 0 then 'There is no percent change from zero.' end"
    ) }} as note,
    iso3,
    last_age
from changes
