-- One row per replicate, window and age band.
select
    replicates.category_id,
    replicates.cluster_id,
    totals.window_months,
    totals.age_start,
    totals.unweighted_years,
    totals.is_withheld,
    {{ less_cluster('totals', 'dropped', ['births', 'woman_years', 'wanted_births', 'wanted_years']) }}
from {{ ref('int_replicates') }} as replicates
inner join {{ ref('int_fertility_totals') }} as totals using (category_id)
left join {{ ref('int_cluster_fertility') }} as dropped
    using (category_id, cluster_id, window_months, age_start)
