{{ config(materialized='by_survey') }}
-- noqa: disable=LT02,LT05
{% set segments = [(0, 1), (1, 3), (3, 6), (6, 12), (12, 24), (24, 36), (36, 48), (48, 60)] %}
{% set sums = [] %}
{% for start, _ in segments %}{% do sums.extend(['exposed_' ~ start, 'deaths_' ~ start]) %}{% endfor %}
-- One row per survey, category, group of children and rate, by DHS's synthetic cohort method. A cohort that
-- passes through an age segment partly outside the period counts half; but where the period ends at the
-- interview, all the deaths of the latest count.
with births as (
    select * from {{ ref('int_child_survival') }}
),

child_groups as (
    {{ mortality_groups() }}
),

unknown as (
    select
        survey_id,
        children,
        count_if(is_unknown) > {{ most_unanswered() }} * count_if(is_unknown or age_at_death_months >= 0)
            as is_too_many
    from births
    group by all
),

cohorts as (
    select
        peer_key as woman_key,
        cluster_id,
        children,
        {% for start, stop in segments -%}
        {% set enters -%}
        (age_months > recent + {{ start }} and age_months <= distant + {{ stop }} and months_survived >= {{ start }})
        {%- endset -%}
        {% set is_whole -%}
        (age_months > recent + {{ stop }} and age_months <= distant + {{ start }})
        {%- endset -%}
        count(case when {{ enters }} then 1 end) as n_{{ start }},
        sum(weight / 2 * ({{ enters }}::integer * (1 + {{ is_whole }}::integer))) as exposed_{{ start }},
        sum(case
            when months_survived < {{ stop }} and {{ enters }}
                then if({{ is_whole }} or (recent = 0 and age_months <= {{ stop }}), weight, weight / 2)
            else 0
        end) as deaths_{{ start }}{{ ',' if not loop.last }}
        {% endfor %}
    from births
    where not is_unknown
    group by all
),

clusters as (
    select
        category_id,
        cluster_id,
        children,
        {% for start, _ in segments -%}
        sum(n_{{ start }})::integer as n_{{ start }},
        {% endfor -%}
        {{ summed(sums) }}
    from cohorts
    inner join {{ ref('int_women_categories') }} using (woman_key)
    group by all
),

totals as (
    select
        category_id,
        children,
        least({% for start, _ in segments %}sum(n_{{ start }}){{ ', ' if not loop.last }}{% endfor %}) as fewest,
        {{ summed(sums) }}
    from clusters
    group by all
),

replicates as (
    select
        category_id,
        cluster_id,
        children,
        fewest,
        {{ less_cluster('totals', 'dropped', sums) }}
    from {{ ref('int_replicates') }}
    inner join totals using (category_id)
    left join clusters as dropped using (category_id, cluster_id, children)
),

rates as (
    select
        category_id,
        cluster_id,
        children,
        fewest,
        {% for start, _ in segments -%}
        -- All deaths of the latest cohort count against half its children, so a tiny sample can pass 1.
        case when exposed_{{ start }} > 0 then 1 - least(deaths_{{ start }} / exposed_{{ start }}, 1) end
            as surviving_{{ start }},
        {% endfor -%}
        {% for rate, (first, last) in mortality_rates().items() if rate != 'postneonatal' -%}
        1 - {% for start, _ in segments if first <= start < last %}{{ ' * ' if not loop.first }}surviving_{{ start }}{% endfor %}
            as {{ rate }},
        {% endfor -%}
        infant - neonatal as postneonatal
    from replicates
),

estimates as (
    select
        category_id,
        children,
        fewest,
        {{ estimates_with_errors(mortality_rates()) }}
    from rates
    group by category_id, children, fewest
),

cells as (
    select
        {{ category_columns() }},
        cluster_note,
        children,
        rate,
        coalesce(fewest, 0)::bigint as n_unweighted,
        -- An interval needs the birth before, however long ago.
        case when kind is null or kind in ('male', 'female') then distant + to_month end as months_back,
        {{ is_withheld(['mortality'], months='months_back') }} as is_withheld,
        {{ selection_note(['mortality'], months='months_back') }} as selection_note,
        coalesce(
            lacks_child_survival,
            case when is_too_many then 'Too many children lack their survival or their age at death.' end
        ) as lacks,
        case when lacks is null and not is_withheld then estimate end as probability,
        case when probability is not null then estimate_se end as probability_se
    from {{ ref('int_categories') }} as categories
    inner join {{ ref('survey_features') }} using (survey_id)
    cross join child_groups
    left join unknown using (survey_id, children)
    left join estimates using (category_id, children)
    cross join lateral (
        values
        {% for rate, (_, last) in mortality_rates().items() -%}
        ('{{ rate }}', {{ last }}, {{ rate }}, {{ rate }}_se){{ ',' if not loop.last }}
        {% endfor %}
    ) as each_rate (rate, to_month, estimate, estimate_se)
)

select
    * exclude (cluster_note, months_back, is_withheld, selection_note, lacks),
    -- For mortality DHS's thresholds are 500 and 250 children (recalled).
    {{ reliability('n_unweighted / 10') }} as reliability,
    {{ notes(
        'selection_note',
        "case when probability is null and not is_withheld then coalesce(lacks, 'An age segment has no children.') end",
        why_no_error(['probability'])
    ) }} as note
from cells
