{# Schemas carry their plain names, and marts live in `main`. #}
{% macro generate_schema_name(custom_schema_name, node) -%}
    {%- if node.config.materialized == 'scratch' -%} main
    {%- else -%} {{ custom_schema_name or target.schema }}
    {%- endif -%}
{%- endmacro %}

{% macro generate_database_name(custom_database_name, node) -%}
    {{ 'scratch' if node.config.materialized == 'scratch' else target.database }}
{%- endmacro %}

{# DuckDB names a database after its file, so a view that named it would break on a rename. #}
{% macro ref(model_name, v=none) %}
    {% set relation = builtins.ref(model_name) %}
    {{ return(relation.include(database=false) if relation.database == target.database else relation) }}
{% endmacro %}

{% macro source(source_name, table_name) %}
    {{ return(builtins.source(source_name, table_name).include(database=false)) }}
{% endmacro %}
