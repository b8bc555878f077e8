{{ config(materialized='scratch') }}
-- noqa: disable=CV06,LT02,LT05,ST05
-- One row per category, stratum of k clusters, measure and range of ages. Each cluster has sums of the weights
-- (x), of weight times value (y) and of weight times its square (yy), and a number of cases (n). These are
-- their totals, and those of their squares and products.
-- Thirty measures are summed in a pass, as columns, and only then turned into rows. Each pass is a statement
-- of its own: in a union DuckDB holds them all at once, and a large survey does not fit in memory.
{% set parts = ['x', 'y', 'yy', 'n'] %}
{% for (cases, by_band), all_terms in share_terms().items() %}
{% set is_first_kind = loop.first %}
{% for terms in all_terms | batch(30) %}
{% set sums = {} %}
{% for term in terms %}
{%- for part in parts %}{% do sums.setdefault(term[part], 'sum_' ~ sums | length) %}{% endfor %}
{%- endfor %}
{% if not (is_first_kind and loop.first) %}; insert into {{ this }}{% endif %}
with by_column as (
    select
        category_id,
        cluster_id,
        stratum_id,
        stratum_clusters as k,
        {{ 'age_start,' if by_band }}
        {% for sql, name in sums.items() -%}
        {{ sql }} as {{ name }}{{ ',' if not loop.last }}
        {% endfor %}
    from ({{ cases_in_categories(cases) }}) as cases
    left join {{ ref('int_strata') }} using (survey_id, cluster_id)
    group by all
),

by_row as (
    select
        category_id,
        stratum_id,
        k,
        {% for key in ['measure_id', 'from_age', 'to_age'] -%}
        unnest([{{ terms | map(attribute=key) | join(', ') }}]) as {{ key }},
        {% endfor -%}
        {% for part in parts -%}
        unnest([{% for term in terms %}{{ sums[term[part]] }}{{ ', ' if not loop.last }}{% endfor %}])
            as {{ part }}{{ ',' if not loop.last }}
        {% endfor %}
    from by_column
)

select
    category_id,
    measure_id,
    from_age,
    to_age,
    k,
    {{ summed(parts) }},
    sum(x * x) as x_x,
    sum(x * y) as x_y,
    sum(y * y) as y_y
from by_row
where by_row.x is not null
group by category_id, measure_id, from_age, to_age, stratum_id, k
{% endfor %}
{% endfor %}
