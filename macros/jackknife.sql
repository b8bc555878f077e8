{#
    The jackknife. A replicate is the category's sums less one cluster's; the row whose cluster_id
    is null drops none, and is the estimate. So estimate and replicates share every formula.
#}

{% macro summed(columns) -%}
    {% for column in columns %}sum({{ column }}) as {{ column }}{{ ', ' if not loop.last }}{% endfor %}
{%- endmacro %}

{# `totals` must be summed from `cluster`'s own rows: then what one cluster holds whole leaves exactly 0. #}
{% macro less_cluster(totals, cluster, columns) -%}
    {% for column in columns -%}
    {{ totals }}.{{ column }} - coalesce({{ cluster }}.{{ column }}, 0) as {{ column }}{{ ',' if not loop.last }}
    {% endfor %}
{%- endmacro %}

{% macro same_replicate(one, other) -%}
    {{ one }}.category_id = {{ other }}.category_id and {{ one }}.cluster_id is not distinct from {{ other }}.cluster_id
{%- endmacro %}

{% macro estimate(column) -%}
    max(case when cluster_id is null then {{ column }} end)
{%- endmacro %}

{#
    SE² = (k − 1) / k × Σ (replicate − estimate)², over k + 1 rows of which the estimate adds nothing.
    Null with one cluster, or when a replicate cannot be computed.
#}
{% macro jackknife_se(column) -%}
    (case when count(*) > 2 and count({{ column }}) = count(*) then sqrt(
        (count(*) - 2) / (count(*) - 1) * count(*)
        * (var_pop({{ column }}) + pow(avg({{ column }}) - {{ estimate(column) }}, 2))
    ) end)
{%- endmacro %}

{% macro estimates_with_errors(columns) -%}
    {% for column in columns -%}
    {{ estimate(column) }} as {{ column }},
    {{ jackknife_se(column) }} as {{ column }}_se{{ ',' if not loop.last }}
    {% endfor %}
{%- endmacro %}

{# DHS prints ± 2 SE; we use 1.96. #}
{% macro margin_of_error(se) -%}
    (1.96 * {{ se }})
{%- endmacro %}

{% macro with_limits(columns) -%}
    {% for column in columns -%}
    {{ column }},
    {{ column }}_se,
    {{ column }} - {{ margin_of_error(column ~ '_se') }} as {{ column }}_lower,
    {{ column }} + {{ margin_of_error(column ~ '_se') }} as {{ column }}_upper{{ ',' if not loop.last }}
    {% endfor %}
{%- endmacro %}

{# `cluster_note` is the category's, from int_categories. #}
{% macro why_no_error(columns) -%}
    case when {% for column in columns -%}
        ({{ column }} is not null and {{ column }}_se is null){{ ' or ' if not loop.last }}
    {%- endfor %} then coalesce(
        cluster_note, 'A standard error is null because the estimate cannot be made without one of the clusters.'
    ) end
{%- endmacro %}
