{{ config(materialized='by_survey', tags=['surveys']) }}
{% set ages = range(15, 50, 5) %}
-- One row per survey, category, period and age band.
-- Dropping a cluster shifts only the rates to which it adds, so the jackknife is summed over those alone.
with sums as (
    select * from {{ ref('int_cluster_past') }}
),

totals as (
    select
        category_id,
        basis,
        period_start,
        age_start,
        {{ summed(['births', 'woman_years', 'unweighted_years']) }},
        count_if(woman_years > 0) as clusters_in_band
    from sums
    group by all
),

shifts as (
    select
        category_id,
        cluster_id,
        basis,
        period_start,
        age_start,
        {{ ratio('totals.births - sums.births', 'totals.woman_years - sums.woman_years') }}
        - {{ ratio('totals.births', 'totals.woman_years') }} as shift
    from sums
    inner join totals using (category_id, basis, period_start, age_start)
),

replicates as (
    select
        {% for age in ages -%}
        sum(shift * (age_start = {{ age }})::integer) as at_{{ age }},
        {% endfor -%}
        category_id,
        basis,
        period_start
    from shifts
    group by category_id, cluster_id, basis, period_start
),

cumulated as (
    select
        {% for age in ages -%}
        at_{{ age }}{{ ' + through_' ~ loop.previtem if not loop.first }} as through_{{ age }},
        {% endfor -%}
        *
    from replicates
),

squares as (
    select
        category_id,
        basis,
        period_start,
        {% for part in ['at', 'through'] -%}
        unnest([
            {%- for age in ages %}
            sum({{ part }}_{{ age }} * {{ part }}_{{ age }}){{ ',' if not loop.last }}
            {%- endfor %}
        ]) as squares_{{ part }},
        {% endfor -%}
        unnest({{ ages | list }}) as age_start
    from cumulated
    group by category_id, basis, period_start
),

estimates as (
    select
        *,
        case when not is_withheld then {{ ratio('births', 'woman_years') }} end as asfr,
        case when cluster_note is null and clusters_in_band > 1 then 1 - 1 / cluster_count end
            as jackknife_factor,
        case when asfr is not null then sqrt(jackknife_factor * squares_at) end as asfr_se,
        case
            when ends_tfr and bool_and(asfr is not null) over younger then 5 * sum(asfr) over younger
        end as cumulative_fertility,
        case
            when cumulative_fertility is not null and bool_and(asfr_se is not null) over younger
                then 5 * sqrt(jackknife_factor * squares_through)
        end as cumulative_fertility_se
    from {{ ref('int_categories') }}
    inner join {{ ref('int_past_bands') }} using (survey_id)
    left join totals using (category_id, basis, period_start, age_start)
    left join squares using (category_id, basis, period_start, age_start)
    where basis <> 'year' or {{ is_area() }}
    window younger as (partition by category_id, basis, period_start order by age_start)
)

select
    {{ category_columns() }},
    basis,
    period,
    period_start,
    mid_year,
    age_start,
    is_truncated,
    case when not is_withheld then coalesce(births, 0) end as births,
    case when not is_withheld then if(unweighted_years is null, 0, woman_years) end as woman_years,
    {{ with_limits(['asfr']) }},
    cumulative_fertility,
    cumulative_fertility_se,
    round(round(coalesce(unweighted_years, 0), 4))::bigint as n_unweighted,
    {{ reliability(cases_from_woman_years('unweighted_years')) }} as reliability,
    {{ notes(
        "case when asfr is null and not is_withheld
            then coalesce(sample_note, 'No woman lived at this age in the period.') end",
        'band_note',
        why_no_error(['asfr'])
    ) }} as note
from estimates as categories
