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
),

selected as (
    select
        survey_id,
        unnest(selections, recursive := true)
    from features
),

consequences (check_name, consequence) as (
    values
    ('lacks_clusters', 'Standard errors cannot be estimated.'),
    ('lacks_union', 'Marriage by age, Cm and Cc cannot be estimated.'),
    ('lacks_contraception', 'The method mix and Cc cannot be estimated.'),
    ('lacks_amenorrhoea', 'Amenorrhoea, insusceptibility and their Ci cannot be estimated.'),
    ('lacks_abstinence', 'Ci uses amenorrhoea in place of insusceptibility.'),
    ('lacks_breastfeeding', 'Breastfeeding cannot be estimated; Ci uses amenorrhoea instead.'),
    ('lacks_sexual_activity', 'Unmarried women''s method mix and bongaarts_2015 cannot be estimated.'),
    ('lacks_months_since_sex', 'Unmarried women''s need for contraception cannot be estimated.'),
    ('lacks_pregnancy', 'Need for contraception and the variant bongaarts_2015 cannot be estimated.'),
    ('lacks_parity', 'Parity by age and the index of sterility cannot be estimated.'),
    ('lacks_ideal_children', 'The wanted TFR cannot be estimated.'),
    ('lacks_fertility_preference', 'Need for contraception cannot be estimated.'),
    ('lacks_intention', 'Births by intention cannot be estimated.'),
    ('lacks_pregnancy_intention', 'Need for contraception cannot be estimated.'),
    ('lacks_unmet_need', 'The programme''s own unmet need is not shown.'),
    ('lacks_child_survival', 'Child mortality and the wanted TFR cannot be estimated.')
)

select
    survey_id,
    check_name,
    -- That a programme never asks a question is no news. The results' notes still say it.
    if(variables[replace(check_name, 'lacks_', '')] is null, 'minor', 'warning') as severity,
    concat_ws(' ', sentence, consequence) as message,
    null::varchar as next_step
from lacking
left join consequences using (check_name)
union all by name
select
    survey_id,
    check_name,
    'warning' as severity,
    sentence as message
from warned
where sentence is not null
union all by name
select
    survey_id,
    selection as check_name,
    'warning' as severity,
    concat(
        seen,
        case when withholds then ' Withheld: ' || replace(array_to_string(figures, ', '), '_', ' ') end,
        case
            when not withholds then null
            when coalesce(spares_from_age, spares_to_age) is not null then ', but for whole age bands.'
            when spares_months is not null then ', beyond ' || spares_months || ' months.'
            else '.'
        end
    ) as message,
    concat(
        next_step, case when withholds then ' If the sample is whole, add --overrule ' || selection || '.' end
    ) as next_step
from selected
where seen is not null
