{{ config(materialized='scratch') }}
-- One row per group and scenario: its pregnancies, with the deaths and DALYs that they bring.
select
    groups.*,
    abortions * deaths_per_abortion as abortion_deaths,
    births * deaths_per_birth + if(deaths_per_abortion is null, 0, abortion_deaths)
        as maternal_deaths,
    births * infant_deaths_per_birth as infant_deaths,
    births * neonatal_deaths_per_birth as neonatal_deaths,
    abortions * dalys_per_abortion as abortion_dalys,
    births * dalys_per_birth + if(has_abortion_dalys, abortion_dalys, 0) as maternal_dalys,
    births * perinatal_dalys_per_birth as perinatal_dalys,
    maternal_dalys + perinatal_dalys as dalys,
    death_notes,
    daly_notes
from {{ ref('int_scenario_pregnancies') }} as groups
inner join {{ ref('int_health_rates') }} using (analysis_id, region)
