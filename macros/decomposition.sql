{#
    Splits the difference between two observed TFRs exactly. A factor X contributes L ln(X₂ / X₁),
    L being the logarithmic mean of the TFRs. Its standard error is by the delta method, from the
    jackknife covariances of x = ln X and t = ln TFR.

    `pairs` has from_survey_id, to_survey_id, dimension, from_category, to_category, variant,
    last_age and comparison_note. Two surveys are independent; two categories of one survey may share clusters.
#}
{% macro split_of_difference(pairs) -%}
    with terms as (
        select * from {{ ref('int_index_terms') }}
    ),

    covariances as (
        select * from {{ ref('int_index_covariances') }}
    ),

    sides as (
        select terms.*, own.xx, own.xt, own.tt
        from terms
        left join (select * from covariances where category = other_category) as own
            using (survey_id, dimension, category, variant, last_age, determinant)
    ),

    shared as (
        select survey_id, dimension, category, other_category, variant, determinant, xx, xt, tx, tt
        from covariances where category <> other_category
        union all
        select survey_id, dimension, other_category, category, variant, determinant, xx, tx, xt, tt
        from covariances where category <> other_category
    ),

    split as (
        select
            pairs.*,
            a.determinant,
            a.determinant_order,
            a.index_value as from_index,
            b.index_value as to_index,
            a.tfr_observed as from_tfr,
            b.tfr_observed as to_tfr,
            {{ safe_ln('to_index') }} - {{ safe_ln('from_index') }} as x_change,
            {{ safe_ln('to_tfr') }} - {{ safe_ln('from_tfr') }} as t_change,
            abs(t_change) < 1e-9 as is_level,
            case when is_level then to_tfr else (to_tfr - from_tfr) / t_change end as l,
            l * x_change as contribution,
            -- The contribution's derivatives by each side's t; by x they are -L and L.
            x_change * (case when is_level then l / 2 else (l - from_tfr) / t_change end) as g_a,
            x_change * (case when is_level then l / 2 else (to_tfr - l) / t_change end) as g_b,
            l * l * (a.xx + b.xx) + 2 * l * (g_b * b.xt - g_a * a.xt) + g_a * g_a * a.tt + g_b * g_b * b.tt
            + 2 * coalesce(l * (g_a * s.tx - g_b * s.xt - l * s.xx) + g_a * g_b * s.tt, 0) as contribution_variance,
            case when contribution_variance is not null then sqrt(greatest(contribution_variance, 0)) end
                as contribution_se,
            least(a.n_unweighted, b.n_unweighted) as n_unweighted,
            {{ worse_reliability('a.reliability', 'b.reliability') }} as reliability
        from {{ pairs }} as pairs
        inner join sides as a
            on pairs.from_survey_id = a.survey_id and pairs.from_category = a.category
            and pairs.dimension = a.dimension and pairs.variant = a.variant and pairs.last_age = a.last_age
        inner join sides as b
            on pairs.to_survey_id = b.survey_id and pairs.to_category = b.category
            and pairs.dimension = b.dimension and pairs.variant = b.variant and pairs.last_age = b.last_age
            and a.determinant = b.determinant
        left join shared as s
            on a.survey_id = s.survey_id and b.survey_id = s.survey_id and a.category = s.category
            and b.category = s.other_category and a.dimension = s.dimension and a.variant = s.variant
            and a.determinant = s.determinant
    )

    select
        * exclude (x_change, t_change, is_level, l, g_a, g_b, contribution_variance, comparison_note),
        contribution - {{ margin_of_error('contribution_se') }} as contribution_lower,
        contribution + {{ margin_of_error('contribution_se') }} as contribution_upper,
        abs(contribution) > {{ margin_of_error('contribution_se') }} as exceeds_sampling_error,
        case when not is_level then contribution / (to_tfr - from_tfr) + 0.0 end as share_of_difference,
        {{ notes(
            'comparison_note',
            "case when contribution is null then 'An index or a TFR is missing or not positive on one side.'
            when contribution_se is null then 'One side has no standard error.' end"
        ) }} as note
    from split
{%- endmacro %}

{% macro split_columns() -%}
    determinant, determinant_order, from_index, to_index, from_tfr, to_tfr, contribution, contribution_se,
    contribution_lower, contribution_upper, exceeds_sampling_error, share_of_difference, n_unweighted,
    reliability, note
{%- endmacro %}
