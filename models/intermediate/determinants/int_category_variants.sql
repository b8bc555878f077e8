{{ config(materialized='scratch') }}
-- One row per category, variant and last age: the variant's choices, as far as this survey can follow them.
-- Beside the survey's own last age stand those at which another may stop, so that the two can be compared.
with measures as (
    select * from {{ ref('int_survey_measures') }}
    union all by name
    select
        survey_id,
        'reported_amenorrhoea' as measure,
        case when not has_reported_amenorrhoea then 'No months of amenorrhoea are reported.' end
            as lacks_measure
    from {{ ref('survey_features') }}
),

supplied as (
    select * from {{ source('inputs', 'abortion_rates') }}
),

choices as (
    select
        survey_id,
        variants.* exclude (window_months, ppi_measure, source),
        windows.window_months,
        windows.window_note,
        variants.ppi_measure as asked_ppi_measure,
        -- Amenorrhoea stands in for a measure that the survey lacks.
        case when asked.lacks_measure is null then asked.measure else 'amenorrhoea' end as measure,
        case
            when variants.ppi_measure like 'median%' then 'median'
            when variants.ppi_measure like '%24_months' then 'mean_24'
            when asked.lacks_measure is null then if(asked.months_covered = 24, 'mean_24', 'mean')
            else if(fallback.months_covered = 24, 'mean_24', 'mean')
        end as statistic,
        case when asked.lacks_measure is not null then fallback.lacks_measure end as lacks_ppi
    from {{ ref('int_windows') }} as windows
    inner join {{ ref('variants') }} as variants on windows.asked_months = variants.window_months
    inner join measures as asked using (survey_id)
    inner join measures as fallback using (survey_id)
    where asked.measure = regexp_replace(variants.ppi_measure, '^[a-z]+_|_24_months$', '', 'g')
        and fallback.measure = 'amenorrhoea'
),

ends as (
    select age_start + 4 as last_age from {{ ref('age_bands') }}
),

rates as (
    select
        categories.category_id,
        categories.survey_id,
        coalesce(own.total_abortion_rate, whole.total_abortion_rate) as rate,
        coalesce(own.source, whole.source || ' (the rate of the whole survey)') as source
    from {{ ref('int_categories') }} as categories
    left join supplied as own
        on
            categories.survey_id = own.survey_id and categories.dimension = own.dimension
            and categories.category = own.category
    left join supplied as whole on categories.survey_id = whole.survey_id and whole.dimension = 'total'
)

select
    rates.category_id,
    choices.*,
    ends.last_age,
    ends.last_age = features.last_age as is_own_last_age,
    if(statistic = 'mean_24', 'mean_' || measure || '_24_months', statistic || '_' || measure) as ppi_measure,
    case when abortion_rule <> 'none' then rates.rate end as supplied_abortion_rate,
    case
        when supplied_abortion_rate is not null then 'supplied'
        when abortion_rule = 'any' and features.has_pregnancy_history then 'pregnancy_history'
        else 'assumed'
    end as abortion_basis,
    case abortion_basis
        when 'supplied' then rates.source
        when 'pregnancy_history' then 'The pregnancy history, in which abortions are under-reported.'
        else 'None: Ca is assumed to be 1.'
    end as abortion_source
from rates
inner join choices using (survey_id)
inner join {{ ref('survey_features') }} as features using (survey_id)
inner join ends
    on ends.last_age between least({{ lowest_last_age() }}, features.last_age) and features.last_age
