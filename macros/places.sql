{#
    The name of a place as it is matched: its letters and digits, whatever their case and accents.
    strip_accents leaves the letters that have a stroke or no dot. Some publishers drop the spaces.
#}
{% macro place_key(name) -%}
{%- set words = label_words("replace(" ~ name ~ ", '&', 'and')") -%}
replace(translate({{ words }}, 'đðħıłøʻʼ ', 'ddhilo'), 'ß', 'ss')
{%- endmacro %}
