{{ config(materialized='scratch') }}
-- One row per woman, with her categories and their factors as a list, and those of them that are areas.
-- Her peers share her cluster and her categories, and her neighbours her cluster and areas. Each set is named
-- by one of its women. A model with many rows for a woman sums by set before it repeats them by category.
with lists as (
    select
        woman_key,
        list(struct_pack(category_id, factor)) as categories,
        list(struct_pack(category_id, factor)) filter (where {{ is_area() }}) as areas
    from {{ ref('int_women_categories') }}
    group by woman_key
)

select
    lists.*,
    min(woman_key) over (partition by cluster_id, hash(categories)) as peer_key,
    min(woman_key) over (partition by cluster_id, hash(areas)) as neighbour_key
from lists
inner join {{ ref('stg_women') }} using (woman_key)
