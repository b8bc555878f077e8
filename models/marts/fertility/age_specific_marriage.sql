-- One row per survey, category and age at interview.
with replicates as (
    select
        category_id,
        cluster_id,
        age_start,
        totals.unweighted_women,
        {{ less_cluster('totals', 'dropped', ['women', 'in_union']) }}
    from {{ ref('int_replicates') }}
    inner join {{ ref('int_status_totals') }} as totals using (category_id)
    left join {{ ref('int_cluster_status') }} as dropped using (category_id, cluster_id, age_start)
),

shares as (
    select
        *,
        {{ ratio('in_union', 'women') }} as share_in_union
    from replicates
),

estimates as (
    select
        category_id,
        age_start,
        unweighted_women as n_unweighted,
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
    case
        when share_in_union is null then coalesce(lacks_union, sample_note, 'No women of this age.')
        else {{ why_no_error(['share_in_union']) }}
    end as note
from estimates
inner join {{ ref('int_categories') }} as categories using (category_id)
inner join {{ ref('survey_features') }} using (survey_id)
