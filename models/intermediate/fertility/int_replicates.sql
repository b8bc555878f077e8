{{ config(materialized='scratch') }}
-- One row per category and cluster to drop, and one with a null cluster_id for the estimate itself.
select
    category_id,
    unnest(list_append(case when cluster_note is null then clusters else [] end, null)) as cluster_id
from {{ ref('int_categories') }}
