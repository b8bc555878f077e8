{% set figures = [
    ('rates', "'tfr'", 'tfr'),
    ('rates', "'gfr'", 'gfr'),
    ('rates', "'wanted_tfr'", 'wanted_tfr'),
    ('rates_by_age', "'asfr_' || age_start", 'asfr'),
    ('past_rates', "concat_ws('_', 'asfr', age_start, 'years', period_start, period_start + 4)", 'asfr'),
    ('curves', "measure || '_month_' || month_start", 'share'),
    ('durations', "'median_' || measure", 'median_months'),
    ('durations', "'mean_' || measure", 'mean_months'),
    ('discontinuation', "'discontinued_' || reason || '_' || method", 'rate'),
    ('episodes', "'episodes_' || method", 'episodes'),
    ('mortality', "rate || '_mortality_' || children", 'probability'),
    ('indices', "'cm'", 'cm'),
    ('indices', "'cc'", 'cc'),
    ('indices', "'ci'", 'ci'),
    ('indices', "'ca'", 'ca'),
    ('indices', "'tfr_model'", 'tfr_model'),
] %}
-- One row per category and figure that another model has: where it is, its indicator's name, and its column.
with pending_rates as (
    select * from {{ ref('fertility_rates') }}
    where {{ is_pending() }}
),

rates as (
    {{ in_usual_window('pending_rates') }}
),

rates_by_age as (
    select * from {{ ref('age_specific_fertility') }}
    semi join rates using (survey_id, window_months)
),

past_rates as (
    select * replace (if(is_truncated and reliability = 'ok', 'caution', reliability) as reliability)
    from {{ ref('past_fertility') }}
    where {{ is_pending() }} and basis = 'period'
),

curves as (
    select
        *,
        null::double as share_se
    from {{ ref('postpartum_curves') }}
    where {{ is_pending() }}
),

durations as (
    select * from {{ ref('postpartum_durations') }}
    where {{ is_pending() }}
),

discontinuation as (
    select * from {{ ref('contraceptive_discontinuation') }}
    where {{ is_pending() }}
),

episodes as (
    select
        *,
        null::double as episodes_se
    from discontinuation
    where reason = 'any'
),

mortality as (
    select * from {{ ref('int_child_mortality') }}
    where {{ is_pending() }}
),

indices as (
    select * from {{ ref('int_indices') }}
    where {{ is_pending() }} and variant = 'standard' and is_own_last_age
)

{% for rows, name, column in figures %}
select
    survey_id,
    dimension,
    category,
    category_order,
    {{ name }} as indicator,
    {{ column }} as value,
    {{ column }}_se as se,
    n_unweighted,
    reliability,
    note
from {{ rows }}
{{ 'union all' if not loop.last }}
{% endfor %}
