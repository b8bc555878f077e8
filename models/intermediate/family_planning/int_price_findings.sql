-- Findings on unit_costs and care_services.
with care as (
    select * from {{ source('inputs', 'care_services') }}
),

methods as (
    select if(method = 'none', 'any_other', method) as service from {{ ref('method_assumptions') }}
),

costs as (
    select
        *,
        count(*) over study as facilities,
        count(share_of_clients) over study as shares,
        sum(share_of_clients) over study as all_clients,
        min(study_year) over study != max(study_year) over study as has_two_years
    from {{ source('inputs', 'unit_costs') }}
    window study as (partition by analysis_id, service, study)
)

{{ finding('unit_costs.service', '{service} is neither a method nor in care_services.',
    'List it there, or correct the name.') }}
from costs anti join methods using (service) anti join care using (analysis_id, service)
union all
{{ finding('unit_costs.excluded_cost', 'excluded_cost exceeds direct_cost, of which it is a part.',
    'Correct one of the two.') }}
from costs
where excluded_cost > direct_cost
union all
{{ finding('unit_costs.share_of_clients', '{study} does not share out all clients of {service}.',
    'Give each facility a share of clients, summing to 1.') }}
-- Printed shares are rounded.
from costs
where (facilities > 1 and shares < facilities) or abs(all_clients - 1) > 0.02
union all
{{ finding('unit_costs.study_year', '{study} costs {service} in more than one year.',
    'Give each year its own study name.') }}
from costs
where has_two_years
union all
{{ finding('care_services.service', '{service} names contraception, not care.', 'Choose another name.') }}
from care semi join methods using (service)
