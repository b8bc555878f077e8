{{ config(materialized='by_survey') }}
-- One row per survey, variant, last age, determinant and pair of categories that share clusters, a
-- category with itself included: jackknife covariances of x, the log of the index, and t, that of the TFR.
{% set columns = determinant_columns().values() | list %}
with replicates as (
    select * from {{ ref('int_determinant_replicates') }}
),

deviations as (
    select
        category_id,
        dropped.cluster_id,
        variant,
        last_age,
        -- Categories are compared with each other only over all the survey's ages.
        if(dropped.is_own_last_age, hash(survey_id, dimension), category_id) as breakdown_id,
        {% for column in columns + ['tfr_observed'] -%}
        {{ safe_ln('dropped.' ~ column) }} - {{ safe_ln('estimates.' ~ column) }} as {{ column }},
        {% endfor -%}
        cluster_count as k
    from replicates as dropped
    inner join replicates as estimates using (category_id, variant, last_age)
    inner join {{ ref('int_categories') }} using (category_id)
    where dropped.cluster_id is not null and estimates.cluster_id is null
),

products as (
    select
        one.category_id,
        other.category_id as other_id,
        variant,
        last_age,
        any_value(sqrt((one.k - 1) / one.k * (other.k - 1) / other.k)) as scale,
        {% for column in columns -%}
        {{ complete_sum('one.' ~ column ~ ' * other.' ~ column) }} as {{ column }}_xx,
        sum(one.{{ column }} * other.tfr_observed) as {{ column }}_xt,
        sum(one.tfr_observed * other.{{ column }}) as {{ column }}_tx,
        {% endfor -%}
        {{ complete_sum('one.tfr_observed * other.tfr_observed') }} as tt
    from deviations as one
    inner join deviations as other using (breakdown_id, cluster_id, variant, last_age)
    where one.category_id <= other.category_id
    group by one.category_id, other.category_id, variant, last_age
)

select
    one.survey_id,
    one.dimension,
    one.category,
    other.category as other_category,
    variant,
    last_age,
    determinant,
    {% for part in ['xx', 'xt', 'tx'] -%}
    scale * {{ pick_determinant('_' ~ part) }} as {{ part }},
    {% endfor -%}
    scale * tt as tt
from products
cross join {{ ref('determinants') }}
inner join {{ ref('int_categories') }} as one on products.category_id = one.category_id
inner join {{ ref('int_categories') }} as other on products.other_id = other.category_id
