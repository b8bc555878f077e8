-- One row per survey and postpartum measure: how many months it covers, or why it is missing.
select
    survey_id,
    measure,
    -- A file of children holds the living, with their ages in completed months.
    has_childrens_file and measure = 'breastfeeding' as is_of_living_children,
    has_ages_in_days or is_of_living_children as has_ages_in_days,
    has_birth_history,
    case when measure in ('amenorrhoea', 'insusceptibility') then amenorrhoea_months_known else 36 end
        as months_covered,
    case measure
        when 'amenorrhoea' then lacks_amenorrhoea
        when 'abstinence' then lacks_abstinence
        when 'insusceptibility' then coalesce(lacks_amenorrhoea, lacks_abstinence)
        else lacks_breastfeeding
    end as lacks_measure,
    {{ is_withheld(['postpartum'], months='35') }} as is_withheld,
    {{ selection_note(['postpartum'], months='35') }} as selection_note
from {{ ref('survey_features') }}
cross join (values ('amenorrhoea'), ('abstinence'), ('insusceptibility'), ('breastfeeding')) as m (measure)
