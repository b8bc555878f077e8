{{ config(materialized='table') }}
-- One row per finding on a run's goal, reference or method mix, or on the supplies.
with methods as (
    select
        list(method) as names,
        string_agg(method, ', ' order by method_order) as listed
    from {{ ref('contraceptive_methods') }}
),

mixes as (
    select
        *,
        sum(share) over (partition by run_id, year) as all_shares
    from {{ source('inputs', 'method_mix') }}
    qualify row_number() over (partition by run_id, year order by source_file, source_row) = 1
),

unreached as (
    select
        run_id,
        max(year) as year,
        arg_max(round(tfr, 2), year) as tfr,
        arg_max(ceil(100 * lowest_tfr) / 100, year) as lowest,
        arg_max(floor(100 * highest_tfr) / 100, year) as highest
    from {{ ref('projected_determinants') }}
    where prevalence is null and lowest_tfr is not null
    group by run_id
),

runs as (
    select * from {{ ref('int_run_plans') }}
)

{{ finding('method_mix.share', 'The shares of run {run_id} in {year} sum to {round(all_shares, 3)}.',
    'Make them sum to 1.', about='run_id') }}
from mixes
-- Printed shares are rounded.
where abs(all_shares - 1) > 0.02
union all
{{ finding('method_mix.run_id', 'The mix of run {run_id} in {year} is not used.',
    'Add that run to projection_runs.', 'warning', 'run_id') }}
from mixes anti join runs using (run_id)
{% for table, about in [('method_mix', 'run_id'), ('method_supplies', 'null')] -%}
union all
{{ finding(table ~ '.method', '{method} is not a method.', 'Use one of: {listed}.', about=about) }}
from {{ source('inputs', table) }} cross join methods
where not list_contains(names, method)
{% endfor -%}
union all
{{ finding('method_supplies.iso3', '{iso3} is not the three-letter code of a country.',
    'Give one such as UGA, or none.', about='null') }}
from {{ source('inputs', 'method_supplies') }}
where upper(iso3) not in (select known.iso3 from {{ ref('countries') }} as known)
union all
{{ finding('method_supplies.years_per_acceptor', 'A method is either long-acting or short-acting.',
    'Keep years_per_acceptor or units_per_user_year.', about='null') }}
from {{ source('inputs', 'method_supplies') }}
where years_per_acceptor + units_per_user_year is not null
union all
{{ finding('projection_runs.reference_run_id',
    'Run {run_id} is compared with nothing: no run {reference_run_id} covers any of its years.',
    'Import that run, or correct the name.', 'warning', 'run_id') }}
from runs
where reference_run_id is not null and not exists (
        select 1 from {{ ref('int_projected_runs') }} as other
        where other.run_id = runs.reference_run_id
            and other.base_year <= runs.end_year and other.end_year >= runs.base_year
    )
union all
{{ finding('projection_runs.run_id',
    'Run {run_id} has no users in {year}, as contraception cannot give its TFR of {tfr} then.',
    'Give one from {lowest} to {highest}, or change another determinant.', 'warning', 'run_id') }}
from unreached inner join runs using (run_id)
