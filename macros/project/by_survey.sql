{#
    A table kept survey by survey. The model selects the rows of pending surveys only; they
    replace those surveys' stored rows, and the rows of removed surveys go.
#}
{% materialization by_survey, adapter='duckdb' %}
    {% set table = this.incorporate(type='table') %}
    {% set existing = load_cached_relation(this) %}
    {% if existing is none or should_full_refresh() %}
        {% call statement('main') %}
            {% if existing %} drop {{ existing.type }} {{ existing }}; {% endif %}
            {{ create_table_as(false, table, compiled_code) }}
        {% endcall %}
        {% do persist_docs(table, model) %}
    {% else %}
        {% call statement('main') %}
            delete from {{ table }}
            where survey_id not in (select survey_id from {{ survey_states() }} where is_current);
            insert into {{ table }} by name select * from ({{ compiled_code }})
        {% endcall %}
    {% endif %}
    {% do adapter.commit() %}
    {{ return({'relations': [table]}) }}
{% endmaterialization %}
