-- One row per category, window and age band, empty bands included.
with totals as (
    select
        category_id,
        window_months,
        age_start,
        {{ summed([
            'births', 'woman_years', 'union_births', 'union_years', 'wanted_births', 'abortions',
            'unweighted_years'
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
)

select * from cells
full join totals using (category_id, window_months, age_start)
