{# A label as patterns see it: lower case, with no accents or punctuation. #}
{% macro label_words(label) -%}
    trim(regexp_replace(lower(strip_accents({{ label }})), '[^\pL\pN]+', ' ', 'g'))
{%- endmacro %}

{# The topics whose answers keep the survey's own names. #}
{% macro named_topics() -%} ('own', 'region') {%- endmacro %}

{# Whether a row of label_meanings is about a labelled code. #}
{% macro corrects(given, code) -%}
    {{ label_words(given ~ '.label') }} = {{ code }}.words
    and coalesce({{ given }}.survey_id = {{ code }}.survey_id, true)
    and coalesce(lower({{ given }}.variable) in ({{ code }}.variable, lower({{ code }}.source_name), {{ code }}.topic), true)
{%- endmacro %}

{# A name of the user's own is taken only for the variable that she names. #}
{% macro takes_own_name(given, code) -%}
    ({{ given }}.variable is not null and ({{ code }}.topic in {{ named_topics() }} or {{ code }}.topic = 'residence'))
{%- endmacro %}
