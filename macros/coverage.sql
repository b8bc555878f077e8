{# The column lacks_<topic> of survey_features: null where `known`, and else a sentence that says what is missing. #}
{% macro lacks(topic, words, known, unanswered=none) -%}
    case
        when not coalesce({{ known }}, false) and variables['{{ topic }}'] is null
            then programme || ' files have no {{ words }}.'
        when not coalesce({{ known }}, false) then concat(
            'The survey has no {{ words }} (', variables['{{ topic }}'], ').', ' ' || next_steps['{{ topic }}']
        )
        {%- if unanswered %}
        when {{ unanswered }} > {{ most_unanswered() }} then concat(
            'The survey has no {{ words }} for ', round(100 * {{ unanswered }})::integer,
            '% of those it applies to, as when only a subsample is asked.'
        )
        {%- endif %}
    end as lacks_{{ topic }}
{%- endmacro %}
