{{ config(materialized='view') }}
-- One row per survey and thing that its files lack or leave in doubt.
with sentences as (
    unpivot {{ ref('int_survey_summaries') }}
    on columns('^(lacks|warn)_')
    into name check_name value sentence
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
        ('lacks_unmet_need', 'The programme''s own unmet need is not shown.'),
        ('lacks_child_survival', 'Child mortality and the wanted TFR cannot be estimated.')
)

select
    survey_id,
    check_name,
    'warning' as severity,
    concat_ws(' ', sentence, consequence) as message
from sentences
inner join {{ source('raw', 'surveys') }} using (survey_id)
left join consequences using (check_name)
-- No MICS file has these, so their absence is no news. The results' notes still name it.
where not (programme = 'MICS' and check_name in ('lacks_ideal_children', 'lacks_unmet_need'))
