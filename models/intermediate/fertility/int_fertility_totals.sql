{{ config(materialized='scratch') }}
-- One row per category, window and age band that the survey covers, empty bands included.
-- A band whose rates are withheld has no woman-years, so that nothing is computed from it.
with totals as (
    select
        category_id,
        window_months,
        age_start,
        {{ summed([
            'births', 'woman_years', 'union_births', 'union_years', 'wanted_births', 'wanted_years',
            'abortions', 'unweighted_years'
        ]) }}
    from {{ ref('int_cluster_fertility') }}
    group by all
),

cells as (
    select distinct
        categories.category_id,
        windows.window_months,
        bands.age_start
    from {{ ref('int_categories') }} as categories
    inner join {{ ref('int_windows') }} as windows using (survey_id)
    cross join {{ ref('age_bands') }} as bands
),

bands as (
    select * from cells
    full join totals using (category_id, window_months, age_start)
)

select
    bands.* exclude (woman_years, union_years, wanted_years),
    {{ is_withheld(['fertility'], ages_of_rate(), 'window_months') }} as is_withheld,
    case when not is_withheld then woman_years end as woman_years,
    case when not is_withheld then union_years end as union_years,
    case when not is_withheld then wanted_years end as wanted_years
from bands
inner join {{ ref('int_categories') }} using (category_id)
inner join {{ ref('survey_features') }} using (survey_id)
where age_start < last_age
