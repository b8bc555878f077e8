{# The aggregate Bongaarts model: TFR = Cm × Cc × Ca × Ci × TF. docs/methods.md gives the sources. #}

{# 1.08 allows for users who are sterile anyway. #}
{% macro index_of_contraception(prevalence, effectiveness) -%}
    (case when {{ prevalence }} = 0 then 1 else 1 - 1.08 * {{ prevalence }} * {{ effectiveness }} end)
{%- endmacro %}

{# The inverse: the prevalence that gives this Cc. #}
{% macro prevalence_for_index(cc, effectiveness) -%}
    {{ ratio('1 - (' ~ cc ~ ')', '1.08 * ' ~ effectiveness) }}
{%- endmacro %}

{# A birth interval is 20 months with the least infecundability, 1.5 months. #}
{% macro index_of_infecundability(ppi_months) -%}
    (20 / (18.5 + {{ ppi_months }}))
{%- endmacro %}

{% macro infecundability_from_breastfeeding(months) -%}
    (1.753 * exp(0.1396 * {{ months }} - 0.001872 * {{ months }} * {{ months }}))
{%- endmacro %}

{% macro births_averted_per_abortion(prevalence) -%}
    (0.4 * (1 + {{ prevalence }}))
{%- endmacro %}

{% macro births_averted_per_abortion_2015(ppi_months) -%}
    (14 / (18.5 + {{ ppi_months }}))
{%- endmacro %}

{# 1, by assumption, where no abortion rate is known. #}
{% macro index_of_abortion(tfr, total_abortion_rate, births_averted) -%}
    (case
        when coalesce({{ total_abortion_rate }}, 0) = 0 then 1
        else {{ ratio(tfr, tfr ~ ' + ' ~ births_averted ~ ' * ' ~ total_abortion_rate) }}
    end)
{%- endmacro %}

{% macro index_of_sterility(share_childless) -%}
    ((7.63 - 0.11 * 100 * {{ share_childless }}) / 7.3)
{%- endmacro %}

{# Wang's split of the gap between total fecundity and the model's TFR. `product` is that of all indices. #}
{% macro share_of_inhibition(index, product) -%}
    {{ ratio(safe_ln(index), safe_ln(product)) }}
{%- endmacro %}

{# Adding 0 turns the -0 of an index of 1 into 0. #}
{% macro births_averted(index) -%}
    ((total_fecundity - tfr_model) * {{ share_of_inhibition(index, 'tfr_model / total_fecundity') }} + 0.0)
{%- endmacro %}
