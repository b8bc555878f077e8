{#
    dbt applies these macros to this project's nodes alone, also when it is a package of another.
    So its tables have the same names whatever that project's profile and macros say.
#}

{# A model's schema is its top folder, and marts live in `main`. #}
{% macro generate_schema_name(custom_schema_name, node) -%}
    {%- if node.config.materialized == 'scratch' -%} {{ scratch_place().schema }}
    {%- elif node.resource_type == 'seed' -%} seeds
    {%- elif node.resource_type == 'model' and node.fqn[1] != 'marts' -%} {{ node.fqn[1] }}
    {%- else -%} {{ custom_schema_name if node.resource_type == 'test' else 'main' }}
    {%- endif -%}
{%- endmacro %}

{% macro generate_database_name(custom_database_name, node) -%}
    {{ scratch_place().database if node.config.materialized == 'scratch' else target.database }}
{%- endmacro %}

{% macro generate_alias_name(custom_alias_name, node) -%}
    {{ node.name }}
{%- endmacro %}

{#
    Naming the package keeps an analyst's model of the same name from standing in for ours; dbt
    does not allow that in a Python model. The database is left out: DuckDB names it after its
    file, so a view that named it would break on a rename.
#}
{% macro ref(model_name, v=none) %}
    {% set package = [] if model.language == 'python' else ['fertility_warehouse'] %}
    {% set relation = builtins.ref(*(package + [model_name])) %}
    {{ return(relation.include(database=false) if relation.database == target.database else relation) }}
{% endmacro %}

{% macro source(source_name, table_name) %}
    {{ return(builtins.source(source_name, table_name).include(database=false)) }}
{% endmacro %}
