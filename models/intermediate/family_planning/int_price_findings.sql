-- Problems with rows of unit_costs and care_services.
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

select
    {{ finding('unit_costs', 'service') }},
    format('{} is neither a method nor in care_services. List it there, or correct the name.', service)
        as message
from costs
anti join methods using (service)
anti join care using (analysis_id, service)
union all
select
    {{ finding('unit_costs', 'excluded_cost') }},
    'excluded_cost exceeds direct_cost, of which it is a part. Correct one of the two.' as message
from costs
where excluded_cost > direct_cost
union all
select
    {{ finding('unit_costs', 'share_of_clients') }},
    format('Give each facility at which {} costs {} a share of clients, summing to 1.', study, service)
        as message
from costs
-- Printed shares are rounded.
where (facilities > 1 and shares < facilities) or abs(all_clients - 1) > 0.02
union all
select
    {{ finding('unit_costs', 'study_year') }},
    format('{} costs {} in more than one year. Give each year its own study name.', study, service) as message
from costs
where has_two_years
union all
select
    {{ finding('care_services', 'service') }},
    format('{} names contraception, not care. Choose another name.', service) as message
from care
semi join methods using (service)
