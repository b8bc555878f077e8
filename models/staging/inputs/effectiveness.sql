-- One row per effectiveness set and method; null where a set covers the method in no way.
with given as (
    {{ with_defaults(
        source('inputs', 'effectiveness'), ref('default_effectiveness'), ['effectiveness_set', 'method']
    ) }}
),

sets as (
    select distinct effectiveness_set from given
)

select
    sets.effectiveness_set,
    methods.method,
    coalesce(own.effectiveness, fallback.effectiveness) as effectiveness,
    coalesce(own.source, fallback.source) as source
from sets
cross join {{ ref('contraceptive_methods') }} as methods
left join given as own
    on sets.effectiveness_set = own.effectiveness_set and methods.method = own.method
left join given as fallback
    on sets.effectiveness_set = fallback.effectiveness_set and fallback.method = 'any_other'
