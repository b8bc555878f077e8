{#
    A Python model's table, which is empty unless there is a wealth index. Most warehouses have
    none, and starting a Python model would cost each of their loads half a second.
#}
{% materialization when_pooled, adapter='duckdb', supported_languages=['python'] %}
    {% set table = this.incorporate(type='table') %}
    {% set existing = load_cached_relation(this) %}
    {% if existing is none or should_full_refresh() or run_query('from ' ~ ref('wealth_pools') ~ ' limit 1').rows %}
        {% do drop_relation_if_exists(existing) %}
        {% call statement('main', language='python') -%}
            {{- create_table_as(false, table, compiled_code, 'python') -}}
        {%- endcall %}
    {% else %}
        {% call statement('main') %} delete from {{ table }} {% endcall %}
    {% endif %}
    {% do adapter.commit() %}
    {{ return({'relations': [table]}) }}
{% endmaterialization %}
