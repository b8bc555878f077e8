-- One row per survey, category and age at interview.
with replicates as (
    select
        category_id,
        cluster_id,
        age_start,
        totals.unweighted_women,
        {{ less_cluster('totals', 'dropped', ['women', 'asked_of_union', 'in_union']) }}
    from {{ ref('int_replicates') }}
    inner join {{ ref('int_status_totals') }} as totals using (category_id)
    left join {{ ref('int_cluster_status') }} as dropped using (category_id, cluster_id, age_start)
),

shares as (
    select
        *,
        {{ ratio('in_union', 'asked_of_union') }} as share_in_union
    from replicates
),

estimates as (
    select
        category_id,
        age_start,
        unweighted_women as n_unweighted,
        max(asked_of_union) is null as is_withheld,
        {{ estimate('women') }} as women,
        {{ estimate('in_union') }} as women_in_union,
        {{ estimates_with_errors(['share_in_union']) }}
    from shares
    group by category_id, age_start, unweighted_women
)

select
    {{ category_columns() }},
    age_start,
    estimates.women,
    women_in_union,
    {{ with_limits(['share_in_union']) }},
    n_unweighted,
    {{ reliability('n_unweighted') }} as reliability,
    {{ notes(
        "case when share_in_union is null and not is_withheld
            then coalesce(lacks_union, sample_note, 'No women of this age.') end",
        selection_note(['marriage'], ages_of_band()),
        why_no_error(['share_in_union'])
    ) }} as note
from estimates
inner join {{ ref('int_categories') }} as categories using (category_id)
inner join {{ ref('survey_features') }} using (survey_id)
