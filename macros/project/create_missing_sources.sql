{# Lets plain `dbt build` start from no file. `fertility` creates the same tables before it runs dbt. #}
{% macro create_missing_sources() %}
    {% if execute and not var('sources_exist', false) %}
        {% for table in graph.sources.values() if table.package_name == 'fertility_warehouse' %}
            create schema if not exists {{ table.schema }};
            create table if not exists {{ table.schema }}.{{ table.name }} (
                {%- for column in table.columns.values() %}
                "{{ column.name }}" {{ column.data_type }}{{ ',' if not loop.last }}
                {%- endfor %}
                {%- if table.schema == 'inputs' %}, source_file varchar, source_row integer{% endif %}
            );
        {% endfor %}
    {% endif %}
{% endmacro %}
