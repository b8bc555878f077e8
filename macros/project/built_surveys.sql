{% macro by_survey_models() %}
    {{ return(graph.nodes.values() | selectattr('config.materialized', 'eq', 'by_survey') | list) }}
{% endmacro %}


{# Whether every survey must be built again, whatever its fingerprint. #}
{% macro stored_rows_are_gone() %}
    {% if execute %}
        {% for node in by_survey_models() %}
            {% if adapter.get_relation(node.database, node.schema, node.alias) is none %}
                {{ return(true) }}
            {% endif %}
        {% endfor %}
    {% endif %}
    {{ return(flags.FULL_REFRESH) }}
{% endmacro %}


{# Changes when a model or a seed is edited. After editing a macro, use --full-refresh. #}
{% macro models_checksum() %}
    {% set nodes = graph.nodes.values() | selectattr('resource_type', 'in', ['model', 'seed']) if execute else [] %}
    {{ return(local_md5(nodes | map(attribute='checksum.checksum') | sort | join)) }}
{% endmacro %}


{# A survey counts as built only after a run in which every by_survey model succeeded. #}
{% macro record_built_surveys(results) %}
    {% set done = results | selectattr('status', 'eq', 'success') | map(attribute='node.name') | list %}
    {% if execute and 'int_survey_states' in done %}
        delete from meta.built_surveys
        where survey_id not in (select survey_id from scratch.main.int_survey_states where is_current);
        {% if not by_survey_models() | rejectattr('name', 'in', done) | list %}
            insert into meta.built_surveys (survey_id, fingerprint)
            select survey_id, fingerprint from scratch.main.int_survey_states where is_pending;
        {% endif %}
    {% endif %}
{% endmacro %}
