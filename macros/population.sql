{# For each row of `wanted` (keys and year), the `value` on the line between the `points` on either side.
   Outside their years it is the nearest point's. #}
{% macro interpolated(wanted, points, keys) -%}
    select
        {% for key in keys -%}
        wanted.{{ key }},
        {% endfor -%}
        wanted.year,
        coalesce(
            earlier.value + (later.value - earlier.value)
            * {{ ratio('wanted.year - earlier.year', 'later.year - earlier.year') }},
            earlier.value, later.value
        ) as value
    from {{ wanted }} as wanted
    {% for side, comparison in [('earlier', '>='), ('later', '<=')] -%}
    asof left join {{ points }} as {{ side }}
        on {% for key in keys %}wanted.{{ key }} = {{ side }}.{{ key }} and {% endfor -%}
            wanted.year {{ comparison }} {{ side }}.year
    {% endfor -%}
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
