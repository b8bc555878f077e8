{{ config(materialized='view') }}

-- One row per source, category and set of points.
with points as (
    select
        *,
        unnest([kind, 'both']) as points
    from {{ ref('int_gompertz_points') }}
),

lines as (
    select
        source_id,
        dimension,
        category,
        points,
        count(*) as points_fitted,
        regr_slope(y, g) as beta,
        regr_intercept(y, g) as intercept,
        regr_intercept(y, g) - 0.5 * avg(c) * pow(regr_slope(y, g) - 1, 2) as alpha
    from points
    where is_fitted
    group by source_id, dimension, category, points
    having count(*) >= 3 and regr_slope(y, g) between 0.1 and 5
        and (points != 'both' or count(distinct kind) = 2)
),

fits as (
    select
        source_id,
        survey_id,
        dimension,
        category,
        category_order,
        points,
        points_fitted,
        intercept,
        alpha,
        beta,
        sqrt(avg(pow(y - intercept - beta * g, 2)) filter (is_fitted)) as rmse,
        reported_tfr,
        -- Each fitted group's reported value, over the share of lifetime fertility that the model gives it.
        avg({{ ratio('observed', anti_gompit('alpha + beta * ys')) }})
        filter (is_fitted and (kind = 'parities' or points = 'current_fertility')) as tfr,
        n_unweighted,
        reliability,
        is_of_last_births,
        source_note
    from points
    left join lines using (source_id, dimension, category, points)
    group by all
)

select
    * exclude (is_of_last_births, source_note),
    {{ notes(
        "case when beta is not null then null
            when points != 'parities' and reported_tfr is null then 'No fit: it needs rates for all ages to 49.'
            else 'No fit: it needs three usable points that rise with age.' end",
        "case when points != 'current_fertility' then source_note end",
        "case when beta is not null and points != 'current_fertility'
            then 'Parities set the level, which overstates current fertility if it has been falling.' end",
        "case when abs(alpha) > 0.3 or beta not between 0.8 and 1.25
            then 'The schedule is far from the standard, so the fit is doubtful.' end",
        "case when is_of_last_births
            then 'The survey has only last births, so its reported rates cover 12 months and run low.' end"
    ) }} as note
from fits
