-- One row per wealth index and round of its pooled sample. MICS keeps household items in another file.
select
    indices.dimension,
    surveys.country_code,
    surveys.survey_id,
    coalesce(indices.items, 'study') as items,
    coalesce(indices.poor_share, 1 / 3) as poor_share,
    coalesce(indices.rich_share, 1 / 3) as rich_share,
    indices.source_file,
    indices.source_row
from {{ source('inputs', 'wealth_indices') }} as indices
inner join {{ source('raw', 'surveys') }} as surveys
    on upper(indices.country_code) = surveys.country_code
        and surveys.year between coalesce(indices.first_year, 0) and coalesce(indices.last_year, 9999)
where surveys.programme = 'DHS' and not {{ is_reserved('indices.dimension') }}
