-- One row per variant, shipped or imported. An empty cell takes the value of the shipped `standard`.
with variants as (
    {{ with_defaults(source('inputs', 'variants'), ref('default_variants'), ['variant']) }}
),

standard as (
    select * from {{ ref('default_variants') }}
    where variant = 'standard'
)

select
    variants.variant,
    {% for column in [
        'model', 'window_months', 'cm_rule', 'effectiveness_set', 'ppi_measure', 'total_fecundity',
        'abortion_rule', 'uses_sterility'
    ] -%}
    coalesce(variants.{{ column }}, standard.{{ column }}) as {{ column }},
    {% endfor -%}
    variants.source
from variants
cross join standard
