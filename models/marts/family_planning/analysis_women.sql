-- One row per analysis and category: its women by union status, risk and method (sections 1 and 2).
select
    categories.analysis_id,
    dimension,
    category,
    category_order,
    {{ complete_sum('women_15_49') }} as women_15_49,
    {{ complete_sum('women_15_44') }} as women_15_44,
    {% for status, column in [('In union', 'women_in_union'), ('Not in union', 'women_not_in_union')] -%}
    {{ complete_sum("women_15_49 * (nullif(union_status, 'Missing') = '" ~ status ~ "')::integer") }}
        as {{ column }},
    {% endfor -%}
    {{ complete_sum('women_15_49 - modern_users - traditional_users - nonusers_at_risk') }} as not_at_risk,
    {% for column in [
        'modern_users', 'traditional_users', 'nonusers_at_risk', 'modern_users_spacing', 'modern_users_limiting',
        'traditional_users_spacing', 'traditional_users_limiting', 'nonusers_spacing', 'nonusers_limiting'
    ] -%}
    {{ complete_sum(column) }} as {{ column }},
    {% endfor -%}
    categories.n_unweighted,
    reliability,
    {{ notes(
        distinct_notes('notes'),
        "case when count(groups.n_unweighted) < count(*)
        then 'Counts tell nothing of union status, spacing or limiting.' end",
        "case when count(women_15_44) < count(women_15_49)
        then 'No women_15_44 or share_women_15_44 is given.' end"
    ) }} as note
from {{ ref('int_analysis_groups') }} as groups
inner join {{ ref('int_group_categories') }} as categories using (group_id)
group by categories.analysis_id, dimension, category, category_order, categories.n_unweighted, reliability
