{{ config(materialized='by_survey') }}
-- One row per survey, category, variant and last age: the model's inputs, stored with the standard
-- errors that came from them and with the variant's choices, so that none can be newer than another.
{% set inputs = [
    'tfr_observed', 'cm', 'cc_over_ages', 'share_in_union', 'prevalence', 'effectiveness', 'ppi_months',
    'duration_months', 'total_abortion_rate', 'share_childless', 'share_fecund', 'total_fecundity',
    'unweighted_deliveries'
] %}
{% set is_of_all_women = "model in ('bongaarts_2015', 'stover_1998')" %}
{% set months = "greatest(window_months, if(measure = 'reported_amenorrhoea', 59, 35))" %}
{% set figures %}
    ['fertility', 'marriage', 'postpartum', if({{ is_of_all_women }}, 'use_of_all_women', 'use_in_union')]
{% endset %}
with estimates as (
    select
        category_id,
        {%- for column in inputs %}
        {{ estimate(column) }} as {{ column }},
        {%- endfor %}
        {%- for column in sampled_quantities() %}
        {{ jackknife_se(column) }} as {{ column }}_se,
        {%- endfor %}
        {%- for column in determinant_columns().values() %}
        {{ jackknife_se(births_averted(column)) }} as {{ column }}_averted_se,
        {%- endfor %}
        variant,
        last_age
    from {{ ref('int_determinant_replicates') }}
    group by category_id, variant, last_age
),

samples as (
    select
        category_id,
        window_months,
        variant,
        last_age,
        sum(unweighted_women)::bigint as unweighted_women,
        sum(unweighted_in_union) as unweighted_in_union,
        min(case when age_start < 45 then {{ cases_from_woman_years('unweighted_years') }} end) as rate_cases
    from {{ ref('int_fertility_totals') }}
    inner join {{ ref('int_status_totals') }} using (category_id, age_start)
    inner join {{ ref('int_category_variants') }} using (category_id, window_months)
    where age_start < last_age
    group by category_id, window_months, variant, last_age
),

own_methods as (
    select
        survey_id,
        coalesce(
            'Effectiveness is the survey''s own for '
            || string_agg(method, ', ' order by method) filter (where is_own)
            || ', and its error is left out. Other methods have too few episodes and follow survey_based.',
            mode(note order by note)
        ) as note
    from {{ ref('survey_effectiveness') }}
    where {{ is_pending() }}
    group by survey_id
),

categories as (
    select
        * exclude (clusters),
        md5(string_agg({{ label_key('category') }}, '|' order by {{ label_key('category') }}) over breakdown)
            as breakdown_hash
    from {{ ref('int_categories') }}
    window breakdown as (partition by survey_id, dimension)
)

select
    {{ category_columns() }},
    categories.breakdown_hash,
    estimates.* exclude (category_id, unweighted_deliveries),
    samples.unweighted_women,
    least(rate_cases, unweighted_in_union, unweighted_deliveries) as fewest_cases,
    variants.is_own_last_age,
    variants.model,
    variants.window_months,
    case when variants.model = 'aggregate' then variants.cm_rule else variants.model end as cm_rule,
    variants.effectiveness_set,
    variants.ppi_measure,
    variants.asked_ppi_measure,
    variants.uses_sterility,
    variants.abortion_basis,
    variants.abortion_source,
    categories.sample_note,
    categories.cluster_note,
    variants.window_note,
    variants.lacks_ppi,
    features.lacks_union,
    features.lacks_contraception,
    if(model = 'stover_1998', coalesce(why_no_exposure, why_no_infecundity), lacks_parity)
        as lacks_sterility,
    case when model = 'stover_1998' then lacks_abstinence end as lacks_abstinence,
    case when effectiveness_set = '{{ own_effectiveness_set() }}' then own_methods.note end
        as effectiveness_note,
    case when {{ is_of_all_women }} then features.why_no_exposure end as lacks_exposure,
    features.has_childrens_file and variants.measure = 'breastfeeding' as is_of_living_children,
    {{ is_withheld(figures, months=months) }} as is_withheld,
    {{ selection_note(figures, months=months) }} as selection_note
from estimates
inner join categories using (category_id)
inner join {{ ref('int_category_variants') }} as variants using (survey_id, category_id, variant, last_age)
inner join samples using (category_id, window_months, variant, last_age)
inner join {{ ref('survey_features') }} as features using (survey_id)
inner join own_methods using (survey_id)
