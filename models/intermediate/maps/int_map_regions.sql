-- One row per survey and category that may be a place, in the countries that have boundaries.
with surveys as (
    select
        survey_id,
        year,
        coalesce(iso3, country_code) as country
    from {{ ref('int_survey_summaries') }}
    where coalesce(iso3, country_code) in (select country from {{ source('inputs', 'boundaries') }})
)

select distinct
    survey_id,
    surveys.year,
    surveys.country,
    dimension,
    category,
    category_order,
    {{ place_key('category') }} as region_key
from {{ ref('fertility_rates') }}
inner join surveys using (survey_id)
where
    category <> 'Missing'
    and (dimension = 'region' or not list_contains({{ shipped_dimensions() }}, dimension))
