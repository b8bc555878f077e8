{# A working table, which lasts for one run. #}
{% materialization scratch, adapter='duckdb' %}
    {{ run_hooks(pre_hooks, inside_transaction=false) }}
    {% call statement('main', auto_begin=false) %}
        create or replace table {{ this }} as {{ compiled_code }}
    {% endcall %}
    {{ return({'relations': []}) }}
{% endmaterialization %}


{# The in-memory database that our profile attaches. Under any other, a schema of the file. #}
{% macro scratch_place() %}
    {% if 'fertility_scratch' in target.attach | string %}
        {{ return({'database': 'fertility_scratch', 'schema': 'main'}) }}
    {% endif %}
    {{ return({'database': target.database, 'schema': 'fertility_scratch'}) }}
{% endmacro %}


{% macro drop_scratch() %}
    drop schema if exists {{ adapter.quote(target.database) }}.fertility_scratch cascade
{% endmacro %}
