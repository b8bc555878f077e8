-- One row per run and method: its factors and the cost of a unit. Each figure is the user's before the
-- default, and the country's before the general one. A row's factor also says if the method is long-acting.
with supplies as (
    select
        *,
        (iso3 is null)::integer as precedence
    from {{ source('inputs', 'method_supplies') }}
    union all by name
    select
        *,
        2 + (iso3 is null)::integer as precedence
    from {{ ref('default_method_supplies') }}
),

chosen as (
    select
        runs.run_id,
        supplies.method,
        {% for column in ['commodity_cost', 'consumables_cost', 'staff_cost', 'indirect_cost_ratio'] -%}
        arg_min({{ column }}, precedence) as {{ column }},
        {% endfor -%}
        arg_min(coalesce(years_per_acceptor, 1 / units_per_user_year), precedence) as cyp_per_unit,
        arg_min(years_per_acceptor is not null, precedence)
        filter (coalesce(years_per_acceptor, units_per_user_year) is not null) as is_long_acting
    from {{ ref('int_projected_runs') }} as runs
    inner join supplies on supplies.iso3 is null or upper(supplies.iso3) = runs.iso3
    group by all
)

select
    *,
    (commodity_cost + coalesce(consumables_cost, 0) + coalesce(staff_cost, 0))
    * (1 + coalesce(indirect_cost_ratio, 0)) as unit_cost
from chosen
