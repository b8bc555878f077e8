-- One row per survey and postpartum measure: how many months it covers, or why it is missing.
select
    survey_id,
    measure,
    -- MICS gives a child's age in completed months, from dates in days.
    has_ages_in_days or (programme = 'MICS' and measure = 'breastfeeding') as has_ages_in_days,
    has_birth_history,
    programme = 'MICS' and measure = 'breastfeeding' as is_of_living_children,
    case when measure in ('amenorrhoea', 'insusceptibility') then amenorrhoea_months_known else 36 end
        as months_covered,
    case measure
        when 'amenorrhoea' then lacks_amenorrhoea
        when 'abstinence' then lacks_abstinence
        when 'insusceptibility' then coalesce(lacks_amenorrhoea, lacks_abstinence)
        else lacks_breastfeeding
    end as lacks_measure
from {{ ref('survey_features') }}
inner join {{ source('raw', 'surveys') }} using (survey_id)
cross join (values ('amenorrhoea'), ('abstinence'), ('insusceptibility'), ('breastfeeding')) as m (measure)
