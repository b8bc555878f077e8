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

{# Years to 1 July of `year` from the date in the columns <census>_year, _month and _day.
   An empty one is taken from that 1 July. #}
{% macro years_to_mid(year, census) -%}
    ((
        make_date({{ year }}, 7, 1)
        - make_date(coalesce({{ census }}_year, {{ year }}), coalesce({{ census }}_month, 7), 1)
        - coalesce({{ census }}_day, 1) + 1
    ) / 365.25)
{%- endmacro %}

{# As `problem`, in a query that groups the imported rows: it points at the first of them. #}
{% macro problem_of_group(table_name, column_name, severity) -%}
    '{{ table_name }}' as table_name,
    min(source_file) as source_file,
    arg_min(source_row, (source_file, source_row)) as source_row,
    '{{ column_name }}' as column_name,
    '{{ severity }}' as severity
{%- endmacro %}
