{# A working table in the in-memory database `scratch`: it lasts for one run and is never stored. #}
{% materialization scratch, adapter='duckdb' %}
    {% call statement('main', auto_begin=false) %}
        create or replace table {{ this }} as {{ compiled_code }}
    {% endcall %}
    {{ return({'relations': []}) }}
{% endmaterialization %}


{#
    A table kept survey by survey. The model selects the rows of pending surveys only; they
    replace those surveys' stored rows, and the rows of removed surveys go.
#}
{% materialization by_survey, adapter='duckdb' %}
    {% set table = this.incorporate(type='table') %}
    {% set existing = load_cached_relation(this) %}
    {% if existing is none or should_full_refresh() %}
        {% do drop_relation_if_exists(existing) %}
        {% call statement('main') %}
            {{ create_table_as(false, table, compiled_code) }}
        {% endcall %}
        {% do persist_docs(table, model) %}
    {% else %}
        {% call statement('main') %}
            delete from {{ table }}
            where survey_id not in (select survey_id from scratch.main.int_survey_states where is_current);
            insert into {{ table }} by name select * from ({{ compiled_code }})
        {% endcall %}
    {% endif %}
    {% do adapter.commit() %}
    {{ return({'relations': [table]}) }}
{% endmaterialization %}
