{{ config(materialized='by_survey', tags=['surveys']) }}
{% set reasons = discontinuation_reasons() %}
{% set figures = ['use_in_union', 'use_of_all_women'] %}
-- One row per survey, category, method and reason: the share of episodes that end so within twelve months.
with observed as (
    select * from {{ ref('int_observed_episodes') }}
),

life_tables as (
    select * from {{ ref('int_life_tables') }}
),

rates as (
    select
        category_id,
        method,
        bool_and(any_hazard is not null or still_using = 0) as is_followed,
        unnest({{ reasons | list }}) as reason,
        unnest([
            {%- for reason in reasons %}
            sum(still_using * {{ reason }}_hazard){{ ',' if not loop.last }}
            {%- endfor %}
        ]) as share,
        unnest([
            {%- for reason in reasons %}
            1 - product(1 - {{ reason }}_hazard){{ ',' if not loop.last }}
            {%- endfor %}
        ]) as share_alone
    from life_tables
    group by category_id, method
),

-- What each cluster adds to each rate, by linearisation.
clusters as (
    select
        {% for reason, condition in reasons.items() -%}
        sum(weight * (
            leaving.{{ reason }}_if_exposed - coalesce(entering.{{ reason }}_if_exposed, 0)
            + if(stops, leaving.{{ reason }}_if_stopped, 0)
            + if(stops and {{ condition }}, leaving.still_using / leaving.at_risk, 0)
        )) as {{ reason }}_part,
        {% endfor -%}
        observed.category_id,
        observed.method,
        cluster_id
    from observed
    inner join life_tables as leaving
        on
            observed.category_id = leaving.category_id and observed.method = leaving.method
            and least(observed.last_month, 12) = leaving.month
    left join life_tables as entering
        on
            observed.category_id = entering.category_id and observed.method = entering.method
            and observed.first_month - 1 = entering.month
    where first_month <= 12 and weight > 0
    group by all
),

squares as (
    select
        category_id,
        method,
        count(*) as clusters_with_use,
        unnest({{ reasons | list }}) as reason,
        unnest([
            {%- for reason in reasons %}
            sum(pow({{ reason }}_part, 2)){{ ',' if not loop.last }}
            {%- endfor %}
        ]) as squares
    from clusters
    group by category_id, method
),

samples as (
    select
        category_id,
        method,
        sum(weight) as episodes,
        count(*) filter (where first_month = 1) as n_unweighted
    from observed
    group by all
),

surveys as (
    select
        survey_id,
        avg((reason is null)::integer) filter (where has_ended) > {{ most_unanswered() }} as lacks_reasons
    from {{ ref('episodes') }}
    where {{ is_pending() }}
    group by all
),

estimates as (
    select
        *,
        case
            when lacks_reasons and reason not in ('any', 'switched')
                then 'The calendar lacks the reasons for stopping.'
            when not is_followed then 'No episode is seen for twelve months.'
        end as why_no_rate,
        case when why_no_rate is null and not {{ is_withheld(figures) }} then share end as rate,
        case
            when rate is not null and cluster_note is null and clusters_with_use > 1
                then sqrt(squares * cluster_count / (cluster_count - 1))
        end as rate_se
    from rates
    inner join samples using (category_id, method)
    left join squares using (category_id, method, reason)
    inner join {{ ref('int_categories') }} using (category_id)
    inner join surveys using (survey_id)
    inner join {{ ref('survey_features') }} using (survey_id)
)

select
    {{ category_columns() }},
    method,
    reason,
    {{ with_limits(['rate']) }},
    case when rate is not null and reason <> 'switched' then share_alone end as rate_alone,
    episodes,
    n_unweighted,
    {{ reliability('n_unweighted / 5') }} as reliability,
    {{ notes(
        'why_no_rate',
        selection_note(figures),
        "case when is_ever_married_sample then 'The episodes are those of ever-married women.' end",
        why_no_error(['rate'])
    ) }} as note
from estimates as categories
