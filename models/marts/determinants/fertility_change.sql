-- One row per pair of a country's surveys, category, variant and determinant.
with pairs as (
    select
        *,
        category as to_category
    from {{ ref('int_round_pairs') }}
),

split as (
    {{ split_of_difference('pairs') }}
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
    {{ split_columns() }},
    ppi_measures_differ,
    iso3,
    last_age
from split
