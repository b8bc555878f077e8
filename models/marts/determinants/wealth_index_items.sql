-- One row per wealth index, country, item and kind of answer; an item that is left out has one row.
select
    items.dimension,
    items.country_code,
    items.item,
    split_part(loadings.indicator, ':', 2) as kind,
    items.variable,
    items.is_in_study,
    loadings.indicator is not null as is_used,
    loadings.share as share_of_households,
    loadings.loading,
    loadings.coefficient,
    loadings.variance_share as share_of_variance,
    case
        when loadings.indicator is null
            then coalesce(items.why_left_out, 'Left out: it is the same in every household.')
    end as note
from {{ ref('int_wealth_items') }} as items
left join {{ ref('int_wealth_loadings') }} as loadings
    on items.dimension = loadings.dimension and items.country_code = loadings.country_code
        and items.item = split_part(loadings.indicator, ':', 1)
