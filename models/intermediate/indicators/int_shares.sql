{{ config(materialized='scratch') }}
-- One row per category, measure and range of ages: the ratio y / x, with Taylor's error. Its variance is
-- that of the clusters' y - ratio * x within strata, over x². Every cluster of a stratum counts, with or
-- without cases. A cluster that is alone in its stratum is measured from the overall mean, which is zero.
with strata as (
    select
        category_id,
        measure_id,
        from_age,
        to_age,
        stratum_clusters as k,
        {{ summed(['x', 'y', 'yy', 'n']) }},
        sum(x * x) as x_x,
        sum(x * y) as x_y,
        sum(y * y) as y_y
    from {{ ref('int_share_sums') }}
    left join (
        select
            category_id,
            cluster_id,
            stratum_id,
            stratum_clusters
        from {{ ref('int_categories') }}
        inner join {{ ref('int_replicates') }} using (category_id)
        inner join {{ ref('int_strata') }} using (survey_id, cluster_id)
    ) as clusters using (category_id, cluster_id)
    group by category_id, measure_id, from_age, to_age, stratum_id, stratum_clusters
),

totals as (
    select
        category_id,
        measure_id,
        from_age,
        to_age,
        {{ summed(['x', 'y', 'yy', 'n']) }},
        {% for a, b in [('x', 'x'), ('x', 'y'), ('y', 'y')] -%}
        sum(if(k = 1, {{ a }}_{{ b }}, (k * {{ a }}_{{ b }} - {{ a }} * {{ b }}) / (k - 1)))
            as spread_{{ a }}{{ b }}{{ ',' if not loop.last }}
        {% endfor %}
    from strata
    group by category_id, measure_id, from_age, to_age
),

variances as (
    select
        *,
        case when isfinite(x) then {{ ratio('y', 'x') }} end as value,
        -- Rounding leaves a trace of variance where all the cases are alike.
        round(yy / x - value * value, 12) as case_variance,
        (spread_yy - 2 * value * spread_xy + value * value * spread_xx) / (x * x) as variance
    from totals
)

select
    category_id,
    measure_id,
    from_age,
    to_age,
    case when isfinite(x) then x end as cases,
    value,
    case when variance is not null then if(case_variance > 0 and variance > 0, sqrt(abs(variance)), 0) end as se,
    case when case_variance > 0 and n > 1 then se / sqrt(case_variance / (n - 1)) end as deft,
    n::bigint as n_unweighted
from variances
