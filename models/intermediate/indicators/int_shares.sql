{{ config(materialized='scratch') }}
-- One row per category, measure and range of ages: the ratio y / x, with Taylor's error. Its variance is
-- that of the clusters' y - ratio * x within strata, over x². Every cluster of a stratum counts, with or
-- without cases. A cluster that is alone in its stratum is measured from the overall mean, which is zero.
with totals as (
    select
        category_id,
        measure_id,
        from_age,
        to_age,
        {% for a, b in [('x', 'x'), ('x', 'y'), ('y', 'y')] -%}
        sum(if(k = 1, {{ a }}_{{ b }}, (k * {{ a }}_{{ b }} - {{ a }} * {{ b }}) / (k - 1)))
            as spread_{{ a }}{{ b }},
        {% endfor -%}
        {{ summed(['x', 'y', 'yy', 'n']) }}
    from {{ ref('int_stratum_sums') }} as strata
    where strata.x is not null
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
    case when variance is not null then if(case_variance > 0 and variance > 0, sqrt(abs(variance)), 0) end
        as se,
    case when case_variance > 0 and n > 1 then se / sqrt(case_variance / (n - 1)) end as deft,
    n::bigint as n_unweighted
from variances
