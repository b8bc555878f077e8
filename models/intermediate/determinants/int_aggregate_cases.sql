-- One row per case: each index as given, and as the figures behind it imply.
with cases as (
    select * from {{ source('inputs', 'aggregate_inputs') }}
),

standard as (
    select total_fecundity as standard_fecundity from {{ ref('default_variants') }}
    where variant = 'standard'
),

implied as (
    select
        *,
        coalesce(tfr, cm * tmfr) as tfr_observed,
        coalesce(ppi_months, {{ infecundability_from_breastfeeding('breastfeeding_months') }}) as months,
        {{ ratio('tfr', 'tmfr') }} as cm_implied,
        {{ index_of_contraception('prevalence', 'effectiveness') }} as cc_implied,
        {{ index_of_infecundability('months') }} as ci_implied,
        case
            when total_abortion_rate is not null then {{ index_of_abortion(
                'tfr_observed', 'total_abortion_rate', births_averted_per_abortion('prevalence')
            ) }}
        end as ca_implied
    from cases
    cross join standard
)

{#
    What rounding can explain: an index printed to two decimals, rates to one, prevalence and
    effectiveness to two, and a duration to a whole month.
#}
{% set comparisons = {
    'cm': ('tfr over tmfr', '0.005 + 0.05 * (1 + cm_implied) / tmfr'),
    'cc': ('prevalence with effectiveness', '0.016'),
    'ci': ('the duration', '0.005 + 0.5 * ci_implied * ci_implied / 20'),
    'ca': ('total_abortion_rate', '0.02'),
} %}
select
    *,
    nullif(concat_ws(
        ' '
        {%- for index, (basis, tolerance) in comparisons.items() %},
        case
            when abs({{ index }} - {{ index }}_implied) > {{ tolerance }}
                then '{{ index }} is given as ' || {{ index }} || ', but {{ basis }} gives '
                    || round({{ index }}_implied, 2) || '; the given index is used.'
        end
        {%- endfor %},
        case when tfr > tmfr then 'tfr exceeds tmfr.' end
    ), '') as contradiction
from implied
