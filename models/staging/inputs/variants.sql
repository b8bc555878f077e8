-- One row per variant, shipped or imported. An empty cell takes the value of the shipped `standard`,
-- or under Stover's model, whose fecundity is another, that of `stover_1998`.
with variants as (
    {{ with_defaults(source('inputs', 'variants'), ref('default_variants'), ['variant']) }}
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
inner join {{ ref('default_variants') }} as standard
    on standard.variant = case when variants.model = 'stover_1998' then 'stover_1998' else 'standard' end
