{# This project's models and seeds, without those of a project that has it as a package. #}
{% macro own_nodes() %}
    {% set nodes = graph.nodes.values() if execute else [] %}
    {{ return(
        nodes | selectattr('package_name', 'eq', 'fertility_warehouse')
        | selectattr('resource_type', 'in', ['model', 'seed']) | list
    ) }}
{% endmacro %}


{% macro by_survey_models() %}
    {{ return(own_nodes() | selectattr('config.materialized', 'eq', 'by_survey') | list) }}
{% endmacro %}


{# For hooks and materializations, which cannot use ref. #}
{% macro survey_states() %}
    {{ return(api.Relation.create(identifier='int_survey_states', **scratch_place())) }}
{% endmacro %}


{# As a plain table, a by_survey model would lose every survey that is not pending. #}
{% macro require_own_materializations() %}
    {% if execute and not by_survey_models() %}
        {% do exceptions.raise_compiler_error(
            "A +materialized in your dbt_project.yml applies to the package fertility_warehouse, "
            ~ "whose tables would lose their rows. Move it under your own project's name."
        ) %}
    {% endif %}
{% endmacro %}


{# When stored rows go, every survey must be built again, whatever its fingerprint. #}
{% macro forget_lost_surveys() %}
    {% for node in by_survey_models() %}
        {% if flags.FULL_REFRESH or adapter.get_relation(node.database, node.schema, node.alias) is none %}
            {{ return('delete from meta.built_surveys') }}
        {% endif %}
    {% endfor %}
{% endmacro %}


{# Changes when a model or a seed is edited. After editing a macro, use --full-refresh. #}
{% macro models_checksum() %}
    {{ return(local_md5(own_nodes() | map(attribute='checksum.checksum') | sort | join)) }}
{% endmacro %}


{# A survey counts as built only after a run in which every by_survey model succeeded. #}
{% macro record_built_surveys(results) %}
    {% set done = results | selectattr('status', 'eq', 'success') | map(attribute='node.unique_id') | list %}
    {% if execute and 'model.fertility_warehouse.int_survey_states' in done %}
        delete from meta.built_surveys
        where survey_id not in (select survey_id from {{ survey_states() }} where is_current);
        {% if not by_survey_models() | rejectattr('unique_id', 'in', done) | list %}
            insert into meta.built_surveys (survey_id, fingerprint)
            select survey_id, fingerprint from {{ survey_states() }} where is_pending;
        {% endif %}
    {% endif %}
{% endmacro %}
