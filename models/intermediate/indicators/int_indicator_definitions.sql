{{ config(materialized='table') }}
-- One row per indicator: each measure that macros/indicators defines, in each group of its table.
{% set measures = indicator_measures() %}
{% set tables = measures | map(attribute='table') | unique(attribute='name') | list %}
with measures (
    measure_id, chapter, table_name, measure, column_label, statistic, unit, definition, answer,
    lowest_age, per_case
) as (
    values
    {%- for it in measures %}
    (
        {{ it.id }}, '{{ it.chapter }}', '{{ it.table.name }}', '{{ it.name }}', $${{ it.label }}$$,
        '{{ it.statistic }}', '{{ it.unit }}',
        $${{ it.definition }}$$,  -- noqa: LT05
        '{{ it.get('answer', '') }}',
        {{ it.get('from_age', 0) }}, {{ it.get('per_case', 1) or 'null' }}
    ){{ ',' if not loop.last }}
    {%- endfor %}
),

tables (table_name, table_title, population, is_of_births, figures, headline) as (
    values
    {%- for it in tables %}
    (
        '{{ it.name }}', $${{ it.title }}$$, $${{ it.population }}$$, {{ it.get('cases') == 'births' }},
        {{ it.get('figures', []) }}::varchar[], {{ it.get('headline', []) }}::varchar[]
    ){{ ',' if not loop.last }}
    {%- endfor %}
),

fixed_groups (table_name, group_name, row_label, from_age, to_age, row_order) as (
    values
    {%- for table in tables if table.groups %}
    {%- for it in table.groups %}
    (
        '{{ table.name }}', '{{ it[0] }}', $${{ it[1] }}$$,
        {{ it[2:] | join(', ') or 'null, null' }}, {{ loop.index }}
    ){{ ',' if not loop.last }}
    {%- endfor %}{{ ',' if not loop.last }}
    {%- endfor %}
),

years as (
    select distinct {{ year_of('last_cmc') }} - back as year
    from {{ ref('int_survey_summaries') }}, range({{ years_listed() }} + 1) as steps (back)
),

all_groups as (
    select * from fixed_groups
    union all by name
    select
        table_name,
        prefix || year as group_name,
        year::varchar as row_label,
        -year::integer as row_order
    from years, (values ('births_by_year', ''), ('births_to_year', 'years_to_')) as kinds (table_name, prefix)
)

select
    replace(
        if(contains(measure, '*'), measure, measure || '*'), '*', coalesce('_' || nullif(group_name, ''), '')
    ) as indicator,
    measures.* exclude (lowest_age),
    tables.* exclude (table_name, headline),
    all_groups.* exclude (table_name),
    list_contains(headline, group_name) as is_headline
from measures
inner join tables using (table_name)
inner join all_groups using (table_name)
where coalesce(from_age >= lowest_age, true)
