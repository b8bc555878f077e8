{{ config(materialized='by_survey', tags=['surveys']) }}
-- One row per survey and thing that its files lack, leave in doubt or hold only part of.
with features as (
    select * from {{ ref('survey_features') }}
),

lacking as (
    unpivot features
    on columns('^lacks_')
    into name check_name value sentence
),

warned as (
    select
        survey_id,
        unnest(map_keys(warnings)) as check_name,
        unnest(map_values(warnings)) as sentence
    from features
    union all
    select
        survey_id,
        'births_displaced' as check_name,
        sentence
    from {{ ref('int_displaced_births') }}
),

selected as (
    select
        survey_id,
        unnest(selections, recursive := true)  -- noqa: AL03
    from features
),

-- A topic is minor unless the aggregate model's indices or their errors need it.
consequences (topic, severity, consequence) as (
    values
    ('clusters', 'warning', 'Standard errors cannot be estimated.'),
    ('union', 'warning', 'Marriage by age, Cm and Cc cannot be estimated.'),
    ('contraception', 'warning', 'The method mix and Cc cannot be estimated.'),
    ('amenorrhoea', 'warning', 'Amenorrhoea, insusceptibility and their Ci cannot be estimated.'),
    ('abstinence', 'warning', 'Ci uses amenorrhoea in place of insusceptibility.'),
    ('breastfeeding', 'warning', 'Breastfeeding cannot be estimated; Ci uses amenorrhoea instead.'),
    ('sexual_activity', 'minor', 'Single women''s methods and bongaarts_2015 cannot be estimated.'),
    ('months_since_sex', 'minor', 'Single women''s need for contraception cannot be estimated.'),
    ('pregnancy', 'minor', 'Need for contraception and bongaarts_2015 cannot be estimated.'),
    ('parity', 'minor', 'Parity by age and the index of sterility cannot be estimated.'),
    ('ideal_children', 'minor', 'The wanted TFR cannot be estimated.'),
    ('fertility_preference', 'minor', 'Need for contraception cannot be estimated.'),
    ('intention', 'minor', 'Births by intention cannot be estimated.'),
    ('pregnancy_intention', 'minor', 'Need for contraception cannot be estimated.'),
    ('unmet_need', 'minor', 'The programme''s own unmet need is not shown.'),
    ('child_survival', 'minor', 'Child mortality and the wanted TFR cannot be estimated.')
)

select
    survey_id,
    check_name,
    -- That a programme never asks a question is no news. The results' notes still say it.
    if(variables[topic] is null, 'minor', consequences.severity) as severity,
    replace(sentence, concat(' ' || next_steps[topic]), '') || ' ' || consequence as message,
    next_steps[topic] as next_step
from lacking
inner join consequences on check_name = 'lacks_' || topic
union all
select
    survey_id,
    check_name,
    'warning' as severity,
    sentence as message,
    null as next_step
from warned
where sentence is not null
union all
select
    survey_id,
    selection as check_name,
    'warning' as severity,
    concat(
        seen,
        case
            when not withholds then null
            when spares_months is not null then ' Withheld beyond the last ' || spares_months || ' months'
            when coalesce(spares_from_age, spares_to_age) is not null then ' Withheld, but by whole age band'
            else ' Withheld'
        end || ': ' || replace(array_to_string(figures, ', '), '_', ' ') || '.'
    ) as message,
    concat(
        next_step, case when withholds then ' If the sample is whole, add --overrule ' || selection || '.' end
    ) as next_step
from selected
where seen is not null
union all
select
    survey_id,
    'first_release' as check_name,
    'warning' as severity,
    'An earlier release loaded this survey, and kept fewer of its variables. It has all its figures, '
    || 'but lacks some indicators, such as the age at first sex, menopause and discontinuation.' as message,
    'Load its files again to add them.' as next_step
from {{ ref('pending_surveys') }}
where source_parts is null
