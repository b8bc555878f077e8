{# The connectors, and which models stg_<programme>_<name> each has. #}
{% macro programmes() %}
    {{ return({
        'dhs': ['surveys', 'women', 'births', 'pregnancies', 'episodes', 'fecundity'],
        'mics': ['surveys', 'women', 'births', 'children', 'fecundity'],
        'nsfg': ['surveys', 'women', 'births', 'pregnancies'],
        'plain': ['surveys', 'women', 'births'],
        'ipums': ['surveys'],
    }) }}
{% endmacro %}

{# The rows of one model of the input layer, from every connector that has it. #}
{% macro connector_rows(name) -%}
    {%- for programme, models in programmes().items() if name in models %}
    select * from {{ ref('stg_' ~ programme ~ '_' ~ name) }}
    {{ 'union all by name' if not loop.last }}
    {%- endfor %}
{%- endmacro %}

{# The rows of a raw table that this run builds. DuckDB pushes the filter into the scan. #}
{% macro is_pending() -%}
    survey_id in (select survey_id from {{ ref('pending_surveys') }})
{%- endmacro %}

{# Joins each variable of `rows` to its row of survey_codes, as <variable>_code. #}
{% macro join_codes(rows, table_name, variables) -%}
    {%- for variable in variables %}
    left join {{ ref('survey_codes') }} as {{ variable }}_code
        on {{ variable }}_code.table_name = '{{ table_name }}'
        and {{ variable }}_code.variable = '{{ variable }}'
        and {{ rows }}.survey_id = {{ variable }}_code.survey_id
        and {{ rows }}.{{ variable }} = {{ variable }}_code.number
    {%- endfor %}
{%- endmacro %}

{# A variable that keeps the survey's own labels, after join_codes. An unlabelled code names itself. #}
{% macro own_label(rows, variable) -%}
    if({{ variable }}_code.code is null, {{ rows }}.{{ variable }}::varchar, {{ variable }}_code.meaning)
{%- endmacro %}

{# The lowest code that has that label. #}
{% macro own_order(rows, variable) -%}
    if({{ variable }}_code.code is null, {{ rows }}.{{ variable }}, {{ variable }}_code.first_number)
{%- endmacro %}

{% macro education_by_rank(rank) -%}
    case {{ rank }}
        when 0 then 'No education' when 1 then 'Primary' when 2 then 'Secondary' when 3 then 'Higher'
    end
{%- endmacro %}

{# What to divide weights by. Weights in millionths or in units keep the report's weighted counts. #}
{% macro weight_unit(mean_weight) -%}
    case
        when {{ mean_weight }} between 0.25e6 and 4e6 then 1e6
        when {{ mean_weight }} between 0.25 and 4 or {{ mean_weight }} = 0 then 1
        else {{ mean_weight }}
    end
{%- endmacro %}

{# A count or a duration, without the codes for missing, inconsistent and "don't know" above it. #}
{% macro at_most(value, highest) -%}
    case when {{ value }} between 0 and {{ highest }} then {{ value }} end
{%- endmacro %}

{# Her age at an event, without the codes for never and for missing on either side of it. #}
{% macro age_at_event(years) -%}
    case when {{ years }} between 1 and 49 then floor({{ years }})::integer end
{%- endmacro %}

{% macro factors_of_all_women() -%}
    {% for name in ['total', 'residence', 'region', 'education', 'wealth', 'other'] -%}
    1::double as factor_{{ name }}{{ ', ' if not loop.last }}
    {%- endfor %}
{%- endmacro %}

{# For a survey's sums. DHS writes a factor of 1 as 100, and a user may have divided it already. #}
{% macro factor_units(factors) -%}
    {% for factor in factors -%}
    if(min({{ factor }}) filter (where {{ factor }} > 0) < 50, 1, 100) as {{ factor }}_unit,
    coalesce(max({{ factor }}) > {{ factor }}_unit, false) as has_{{ factor }},
    {% endfor -%}
    has_{{ factors | join(' or has_') }} as has_factors
{%- endmacro %}

{% macro all_women_factor(factor) -%}
    case
        when not is_ever_married_sample then 1
        when has_{{ factor }} then greatest({{ factor }} / {{ factor }}_unit, 1)
    end
{%- endmacro %}

{# For a survey's sums: whether cluster numbers start again in each part. A cluster lies in one part,
   so a few that seem to lie in two are slips of coding. #}
{% macro clusters_restart(part, cluster) -%}
    count(distinct ({{ part }}, {{ cluster }})) filter (where {{ part }} is not null and {{ cluster }} is not null)
    > 1.2 * count(distinct {{ cluster }})
{%- endmacro %}

{# A number of 53 bits survives being saved as a double. #}
{% macro unique_cluster(part, cluster) -%}
    if(
        nests_clusters and {{ cluster }} is not null,
        (hash({{ part }}, {{ cluster }}) >> 11)::bigint,
        {{ cluster }}
    )
{%- endmacro %}

{% macro why_clusters_restart(part) -%}
    case when clusters_restart
        then 'Cluster numbers start again in each {{ part }}, so a cluster is told by both.'
    end
{%- endmacro %}
