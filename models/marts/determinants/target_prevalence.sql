-- One row per target, survey, category and variant of the aggregate model: the prevalence at which
-- the TFR would equal the target. The other indices stay as they are, so the TFR moves with Cc.
with targets as (
    {{ with_defaults(source('inputs', 'tfr_targets'), ref('default_tfr_targets'), ['target']) }}
),

cases as (
    select
        indices.*,
        targets.target,
        targets.target_tfr,
        coalesce(targets.effectiveness, indices.effectiveness) as target_effectiveness,
        case when cc > 0 then tfr_observed / cc end as uncontrolled_observed,
        case when cc > 0 then tfr_model / cc end as uncontrolled_model
    from {{ ref('proximate_determinants') }} as indices
    cross join targets
    where indices.model = 'aggregate'
),

solved as (
    select
        *,
        {% for basis in ['observed', 'model'] -%}
        case
            when uncontrolled_{{ basis }} <= target_tfr then 0
            else {{ prevalence_for_index('target_tfr / uncontrolled_' ~ basis, 'target_effectiveness') }}
        end as needed_{{ basis }},
        {% endfor -%}
        uncontrolled_observed * {{ index_of_contraception('1', 'target_effectiveness') }} as tfr_if_all_use
    from cases
)

select
    target,
    survey_id,
    dimension,
    category,
    category_order,
    variant,
    target_tfr,
    tfr_observed,
    tfr_model,
    prevalence,
    target_effectiveness as effectiveness,
    needed_observed <= 1 as is_reachable,
    case when is_reachable then needed_observed end as prevalence_needed,
    prevalence_needed - prevalence as prevalence_change,
    case when needed_model <= 1 then needed_model end as prevalence_needed_model,
    case when tfr_if_all_use < 0 then 0 else tfr_if_all_use end as lowest_tfr,
    n_unweighted,
    reliability,
    {{ notes(
        "case
            when uncontrolled_observed is null then 'It needs the observed TFR and a positive Cc.'
            when needed_observed is null then 'No one uses a method: give the target an effectiveness.'
            when not is_reachable then 'No prevalence reaches the target at this effectiveness.'
            when needed_observed = 0 then 'The TFR would not exceed the target even with no contraception.'
            when tfr_observed <= target_tfr then 'The target is already met.'
        end",
        "case
            when needed_model > 1 and is_reachable then 'From the model TFR, no prevalence reaches it.'
            when tfr_model is null then 'There is no model TFR.'
        end",
        "case when last_age < 49 then 'The TFR is that of ages 15 to ' || last_age || '.' end"
    ) }} as note
from solved
