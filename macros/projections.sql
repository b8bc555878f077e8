{# For each row of `wanted` (keys and year), the nearest years of `given` on either side, and the weight of
   the later one in a linear interpolation. Outside the given years, both are the nearest. #}
{% macro years_either_side(wanted, given, keys) -%}
    select
        *,
        coalesce({{ ratio('year - earlier_year', 'later_year - earlier_year') }}, 0) as weight
    from (
        select
            {% for key in keys -%}
            wanted.{{ key }},
            {% endfor -%}
            wanted.year,
            coalesce(max(given.year) filter (given.year <= wanted.year), min(given.year)) as earlier_year,
            coalesce(min(given.year) filter (given.year >= wanted.year), max(given.year)) as later_year
        from {{ wanted }} as wanted
        inner join (select distinct {{ keys | join(', ') }}, year from {{ given }}) as given
            using ({{ keys | join(', ') }})
        group by all
    ) as either_side
{%- endmacro %}

{% macro interpolated(column) -%}
    (earlier.{{ column }} + weight * (later.{{ column }} - earlier.{{ column }}))
{%- endmacro %}

{# People in a list by single age, from first_age to last_age inclusive. #}
{% macro people_aged(by_age, first_age, last_age='null') -%}
    coalesce(list_sum(list_slice({{ by_age }}, {{ first_age }} + 1, coalesce({{ last_age }} + 1, len({{ by_age }})))), 0)
{%- endmacro %}

{# Years from a census to 1 July of `year`. An empty month is July, and an empty day the first. #}
{% macro years_to_mid(year, census_year, month, day) -%}
    ((make_date({{ year }}, 7, 1) - make_date({{ census_year }}, coalesce({{ month }}, 7), 1) - coalesce({{ day }}, 1) + 1) / 365.25)
{%- endmacro %}
