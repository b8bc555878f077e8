{% set parts = ['x', 'y', 'yy', 'n'] %}
-- One row per category, cluster, measure and range of ages: the sums of the weights (x), of weight times
-- value (y) and of weight times its square (yy), and the number of cases (n). Many measures are summed in
-- one pass, as columns, and only then turned into rows. More columns than these would not fit in memory.
{% for (cases, by_band), all_terms in share_terms().items() %}
{% for terms in all_terms | batch(30) %}
{% set sums = {} %}
{% for term in terms %}
{% for part in parts %}{% do sums.setdefault(term[part], 'sum_' ~ sums | length) %}{% endfor %}
{%- endfor %}
select * from (
    select
        category_id,
        cluster_id,
        {% for key in ['measure_id', 'from_age', 'to_age'] -%}
        unnest([{{ terms | map(attribute=key) | join(', ') }}]) as {{ key }},
        {% endfor -%}
        {% for part in parts -%}
        unnest([{% for term in terms %}{{ sums[term[part]] }}{{ ', ' if not loop.last }}{% endfor %}])
            as {{ part }}{{ ',' if not loop.last }}
        {% endfor %}
    from (
        select
            category_id,
            cluster_id,
            {{ 'age_start,' if by_band }}
            {% for sql, name in sums.items() -%}
            {{ sql }} as {{ name }}{{ ',' if not loop.last }}
            {% endfor %}
        from ({{ cases_in_categories(cases) }}) as cases
        group by all
    ) as by_column
) as by_row
where x is not null
{{ 'union all' if not loop.last }}
{% endfor %}
{{ 'union all' if not loop.last }}
{% endfor %}
