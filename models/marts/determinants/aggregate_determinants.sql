-- One row per case of aggregate_inputs.
with indices as (
    select
        * exclude (cm, cc, ci, ca, total_fecundity),
        coalesce(cases.cm, cm_implied) as cm,
        coalesce(cases.cc, cc_implied) as cc,
        coalesce(cases.ci, ci_implied) as ci,
        coalesce(cases.ca, ca_implied, case when total_abortion_rate is null then 1 end) as ca,
        coalesce(cases.total_fecundity, standard_fecundity) as total_fecundity,
        cases.ca is null and total_abortion_rate is null as is_ca_assumed
    from {{ ref('int_aggregate_cases') }} as cases
)

select
    case_id,
    cm,
    cc,
    ci,
    ca,
    cm * cc * ci * ca as index_product,
    total_fecundity,
    total_fecundity * index_product as tfr_model,
    tfr_observed,
    {{ ratio('tfr_observed', 'index_product') }} as tf_implied,
    coalesce(tmfr, {{ ratio('tfr_observed', 'cm') }}) as total_marital_fertility,
    {{ ratio('total_marital_fertility', 'cc * ca') }} as total_natural_fertility,
    -- Adding 0 turns the -0 of an index of 1 into 0.
    {% for name, index in determinant_columns().items() if index in ['cm', 'cc', 'ci', 'ca'] -%}
    (total_fecundity - tfr_model) * {{ share_of_inhibition(index, 'index_product') }} + 0.0
        as births_averted_{{ name }},
    {% endfor -%}
    prevalence,
    effectiveness,
    months as ppi_months,
    breastfeeding_months,
    total_abortion_rate,
    contradiction is not null as has_contradiction,
    source,
    {{ notes(
        'contradiction',
        "case when cm is null then 'No Cm: give cm, or tfr and tmfr.' end",
        "case when cc is null then 'No Cc: give cc, or prevalence and effectiveness.' end",
        "case when ci is null then 'No Ci: give ci, ppi_months or breastfeeding_months.' end",
        "case when ca is null then 'No Ca: give ca, or tfr and prevalence beside the abortion rate.' end",
        "case when least(cm, cc, ci) < 0 or greatest(cm, cc, ci) > 1
        then 'An index lies outside 0 to 1; it is shown as computed.' end",
        "case when index_product <= 0 or index_product = 1
        then 'Births averted need positive indices that are not all 1.' end",
        "case when tfr_observed is null then 'No observed TFR was given.' end",
        "case when is_ca_assumed then 'Ca = 1 is an assumption.' end"
    ) }} as note
from indices
