-- The TFR of a group that no mart has: here, residence by wealth. Put any columns of `women` in their place.
-- Ever-married samples are left out, since they have all-women factors only for the marts' breakdowns.
with rates as (
    select
        survey_id,
        women.residence,
        women.wealth,
        exposure.age_start,
        sum(exposure.weight * exposure.births) / sum(exposure.weight * exposure.woman_years) as asfr,
        sum(exposure.woman_years) as unweighted_years
    from microdata.exposure
    inner join microdata.women using (survey_id, woman_id)
    inner join surveys using (survey_id)
    where not surveys.is_ever_married_sample
    group by all
),

bands as (
    select
        survey_id,
        count(distinct age_start) as bands
    from rates
    group by all
)

select
    survey_id,
    residence,
    wealth,
    5 * sum(asfr) as tfr,
    -- DHS does not print a TFR with under 125 woman-years in a band.
    min(unweighted_years) filter (where age_start < 45) as fewest_woman_years
from rates
inner join bands using (survey_id)
group by survey_id, residence, wealth, bands.bands
-- A group with no women in some band has no TFR.
having count(*) = bands.bands
order by survey_id, residence, wealth
