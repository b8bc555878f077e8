{{ config(materialized='scratch') }}
-- noqa: disable=AL03,CV06,LT02,LT05,ST05
-- One row per category, stratum of k clusters, measure and range of ages. Each cluster has sums of the weights
-- (x), of weight times value (y) and of weight times its square (yy), and a number of cases (n). These are
-- their totals, and those of their squares and products.
-- Measures are summed as columns, and only then turned into rows. Each pass is a statement of its own:
-- in a union DuckDB holds them all at once, and a large survey does not fit in memory.
{% for pass in share_passes() %}
{% if not loop.first %}; insert into {{ this }}{% endif %}
with cases as (
    select
        {% for base in pass.bases -%}
        case when {{ base }} then 1::double end as base_{{ loop.index0 }},
        {% endfor -%}
        {% for it in pass.measures -%}
        coalesce(({{ it.answer }} {{ it.get('test', '') }})::double * base_{{ it.base }}, 0) as value_{{ it.id }},
        {% endfor -%}
        woman_key,
        age,
        weight,
        is_interviewed,
        cluster_id,
        stratum_id,
        stratum_clusters as k
    from {{ answers_of(pass.cases) }}
    left join {{ ref('int_strata') }} using (survey_id, cluster_id)
    where {{ pass.among }}
),

ranges as (
    select
        *,
        unnest(range(from_age, to_age + 1)) as age
    from (values {{ pass.ranges | join(', ') }}) as ranges (from_age, to_age)
),

-- Rows this wide are repeated faster by a list than by a join.
in_categories as (
    select
        *,
        unnest(categories, recursive := true)
    from cases
    inner join ranges using (age)
    inner join {{ ref('int_peers') }} using (woman_key)
),

weighted as (
    select
        *,
        {{ weight_in_category() }} as case_weight,
        if(isnan(case_weight), 0, case_weight) as known_weight
    from in_categories
),

clusters as (
    select
        {% for base in range(pass.bases | length) -%}
        sum(case_weight * base_{{ base }}) as x_{{ base }},
        sum(is_interviewed::double * base_{{ base }}) as n_{{ base }},
        {% endfor -%}
        {% for it in pass.measures -%}
        sum(known_weight * value_{{ it.id }}) as y_{{ it.id }},
        {% if not it.test -%}
        sum(known_weight * value_{{ it.id }} * value_{{ it.id }}) as yy_{{ it.id }},
        {% endif -%}
        {% endfor -%}
        category_id,
        stratum_id,
        k,
        from_age,
        to_age
    from weighted
    group by category_id, stratum_id, k, cluster_id, from_age, to_age
)

select
    category_id,
    from_age,
    to_age,
    k,
    {% for name, term in {
        'x': 'x_{base}', 'y': 'y_{id}', 'yy': '{yy}_{id}', 'n': 'n_{base}',
        'x_x': 'x_{base} * x_{base}', 'x_y': 'x_{base} * y_{id}', 'y_y': 'y_{id} * y_{id}',
    }.items() -%}
    unnest([
        {%- for it in pass.measures %}
        sum({{ term.format(base=it.base, id=it.id, yy='y' if it.test else 'yy') }}){{ ',' if not loop.last }}
        {%- endfor %}
    ]) as {{ name }},
    {% endfor -%}
    unnest({{ pass.measures | map(attribute='id') | list }}) as measure_id
from clusters
group by category_id, stratum_id, k, from_age, to_age
{% endfor %}
