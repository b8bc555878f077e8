{# For each row of `wanted` (keys and year), the `value` on the line between the `points` on either side.
   Outside their years it is the nearest point's. An ASOF join would take time as the square of the runs. #}
{% macro interpolated(wanted, points, keys) -%}
    {% set key_list = keys | join(', ') -%}
    select
        {{ key_list }},
        year,
        coalesce(
            earlier_value + (later_value - earlier_value)
            * {{ ratio('year - earlier_year', 'later_year - earlier_year') }},
            earlier_value, later_value
        ) as value
    from {{ wanted }} as wanted
    left join (
        select
            {{ key_list }},
            years.year,
            max(points.year) filter (points.year <= years.year) as earlier_year,
            min(points.year) filter (points.year >= years.year) as later_year,
            arg_max(points.value, points.year) filter (points.year <= years.year) as earlier_value,
            arg_min(points.value, points.year) filter (points.year >= years.year) as later_value
        from {{ wanted }} as years
        inner join {{ points }} as points using ({{ key_list }})
        group by all
    ) as either_side using ({{ key_list }}, year)
{%- endmacro %}

{# People in a list by single age, from first_age to last_age inclusive. #}
{% macro people_aged(by_age, first_age, last_age='null') -%}
    coalesce(list_sum(list_slice({{ by_age }}, {{ first_age }} + 1, coalesce({{ last_age }} + 1, len({{ by_age }})))), 0)
{%- endmacro %}

{# Years to 1 July of `year` from the date in the columns <census>_year, _month and _day.
   An empty one is taken from that 1 July. #}
{% macro years_to_mid(year, census) -%}
    ((
        make_date({{ year }}, 7, 1)
        - make_date(coalesce({{ census }}_year, {{ year }}), coalesce({{ census }}_month, 7), 1)
        - coalesce({{ census }}_day, 1) + 1
    ) / 365.25)
{%- endmacro %}
