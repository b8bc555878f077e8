-- One row per analysis and region, and their total: today's pregnancies (sections 3 and 4).
with categories as (
    select
        categories.* exclude (group_id),
        groups.region,
        flatten(list(groups.notes)) as group_notes
    from {{ ref('int_group_categories') }} as categories
    inner join {{ ref('int_analysis_groups') }} as groups using (group_id)
    where categories.dimension in ('total', 'region')
    group by all
),

sums as (
    select
        analysis_id,
        categories.dimension,
        category,
        category_order,
        n_unweighted,
        reliability,
        {% for column in [
            'births', 'intended_births', 'unintended_births', 'mistimed_births', 'abortions',
            'unintended_pregnancies', 'expected_pregnancies'
        ] -%}
        {{ complete_sum(column) }} as {{ column }},
        {% endfor -%}
        {{ distinct_notes('group_notes || notes') }} as note
    from {{ ref('int_region_pregnancies') }}
    inner join categories using (analysis_id, region)
    group by all
)

select
    analysis_id,
    dimension,
    category,
    category_order,
    births,
    intended_births,
    unintended_births,
    mistimed_births,
    unintended_births - mistimed_births as unwanted_births,
    abortions,
    {{ miscarriages('births', 'abortions') }} as miscarriages,
    {{ pregnancies('births', 'abortions') }} as pregnancies,
    {{ pregnancies('intended_births', 0) }} as intended_pregnancies,
    unintended_pregnancies,
    {{ ratio('unintended_pregnancies', 'pregnancies') }} as share_pregnancies_unintended,
    expected_pregnancies as unadjusted_unintended_pregnancies,
    {{ ratio('unintended_pregnancies', 'expected_pregnancies') }} as failure_rate_ratio,
    n_unweighted,
    reliability,
    {{ notes(
        'note',
        "case when mistimed_births is null and unintended_births is not null
        then 'Only a survey tells mistimed births from unwanted ones.' end"
    ) }} as note
from sums
