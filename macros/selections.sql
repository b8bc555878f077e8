{#
    What the selections that a file shows do to a figure. These read the column `selections` of
    survey_features; the seed of that name says which figures each biases.

    A figure of one age band gives `ages`, the first and last age at interview of the women behind it.
    A figure of recent births gives `months`, how far back it reaches. A selection may spare either.
#}

{% macro is_withheld(figures, ages=none, months=none) -%}
    list_contains({{ each_selection('withholds', figures, ages, months) }}, true)
{%- endmacro %}

{# Says why the figure is withheld, what part of the population it covers, or what was overruled. #}
{% macro selection_note(figures, ages=none, months=none) -%}
    nullif(array_to_string({{ each_selection('note', figures, ages, months) }}, ' '), '')
{%- endmacro %}

{% macro each_selection(field, figures, ages, months) -%}
    [
        s.{{ field }} for s in selections
        if list_has_any(s.figures, {{ figures }})
        {%- if ages %}
        and ({{ ages[0] }} >= s.spares_from_age or {{ ages[1] }} <= s.spares_to_age) is not true
        {%- endif %}
        {%- if months %}
        and ({{ months }} <= s.spares_months) is not true
        {%- endif %}
    ]
{%- endmacro %}

{# A sample that stops before this age misses too much of childbearing to have a TFR. Our choice. #}
{% macro lowest_last_age() -%}
    39
{%- endmacro %}

{% macro ages_of_band() %}
    {{ return(['age_start', 'age_start + 4']) }}
{% endmacro %}

{# A rate needs too the women who have left its band since the window opened. #}
{% macro ages_of_rate() %}
    {{ return(['age_start', 'age_start + 4 + window_months / 12']) }}
{% endmacro %}

{# Whether so many lack an answer, in the survey or beyond chance in one region, that it is not at random. #}
{% macro too_many_unanswered(is_unanswered, among) -%}
    (
        avg(({{ is_unanswered }})::integer) over (partition by {{ among }}) > {{ most_unanswered() }}
        or sum(({{ is_unanswered }})::integer - {{ most_unanswered() }}) over (partition by {{ among }}, region) > 10
    )
{%- endmacro %}
