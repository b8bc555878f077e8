{# The first age of the five-year band that holds this age in months. #}
{% macro age_band(age_months) -%}
    (5 * floor(({{ age_months }}) / 60))::integer
{%- endmacro %}

{# Months 1 to window_months before the interview: the month of the interview is incomplete. #}
{% macro in_window(event_cmc) -%}
    (interview_cmc - {{ event_cmc }} between 1 and window_months)
{%- endmacro %}

{# The months of her window that a woman spent in an age band; 0 or less if none. #}
{% macro months_in_band(women, age_start) -%}
    least({{ women }}.interview_cmc, {{ women }}.birth_cmc + 12 * ({{ age_start }} + 5))
    - greatest({{ women }}.interview_cmc - window_months, {{ women }}.birth_cmc + 12 * {{ age_start }})
{%- endmacro %}

{# A sum over age bands or months, null unless every one has a value. #}
{% macro complete_sum(value) -%}
    (case when count({{ value }}) = count(*) then sum({{ value }}) end)
{%- endmacro %}

{# Events per woman who lives through the seven age bands at their rates. #}
{% macro total_rate(rate) -%}
    (5 * {{ complete_sum(rate) }})
{%- endmacro %}

{# The columns that name a category in a mart. #}
{% macro category_columns() -%}
    categories.survey_id,
    categories.dimension,
    categories.category,
    categories.category_order
{%- endmacro %}
