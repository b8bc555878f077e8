{{ config(materialized='view') }}
-- One row per survey, category and window: the chance of dying, from those of each age segment.
with segments as (
    select
        *,
        -- All deaths of the latest cohort count against half its children, so a tiny sample can pass 1.
        case when lacks is null and not is_withheld and exposed > 0 then least(deaths / exposed, 1) end
            as dying
    from {{ ref('int_child_survival_sums') }}
),

rates as (
    select
        survey_id,
        dimension,
        category,
        category_order,
        window_months,
        lacks,
        bool_or(is_withheld) as is_withheld,
        -- The last segment reaches furthest back, so its note covers the others.
        max(selection_note) filter (where to_month = 60) as selection_note,
        {% for name, months in [('neonatal', 1), ('infant', 12), ('under_five', 60)] -%}
        case
            when bool_and(dying is not null or to_month > {{ months }})
                then 1 - product(1 - dying) filter (where to_month <= {{ months }})
        end as {{ name }}_mortality,
        {% endfor -%}
        min(n_unweighted) as n_unweighted
    from segments
    group by all
)

select
    * exclude (lacks, is_withheld, selection_note),
    -- For mortality DHS's thresholds are 500 and 250 children (recalled).
    {{ reliability('n_unweighted / 10') }} as reliability,
    {{ notes(
        'selection_note',
        "case when is_withheld then null
        when under_five_mortality is null then coalesce(lacks, 'An age segment has no children.') end"
    ) }} as note
from rates
