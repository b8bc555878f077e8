{# Adds the indices, and what follows from them, to the rows of `inputs`: estimates and replicates alike. #}
{% macro bongaarts_model(inputs) -%}
    select
        *,
        case
            when model = 'aggregate' then {{ index_of_contraception('prevalence', 'effectiveness') }}
            else cc_over_ages
        end as cc,
        {{ index_of_infecundability('ppi_months') }} as ci,
        case
            when abortion_basis = 'assumed' then 1
            when total_abortion_rate is null then null
            when model = 'bongaarts_2015' then {{ index_of_abortion(
                'tfr_observed', 'total_abortion_rate', births_averted_per_abortion_2015('ppi_months')
            ) }}
            else {{ index_of_abortion(
                'tfr_observed', 'total_abortion_rate', births_averted_per_abortion('prevalence')
            ) }}
        end as ca,
        case when model = 'stover_1998' then share_fecund else {{ index_of_sterility('share_childless') }} end as cs,
        cm * cc * ci * ca * (case when uses_sterility then cs else 1 end) as index_product,
        total_fecundity * index_product as tfr_model,
        {{ ratio('tfr_observed', 'index_product') }} as tf_implied,
        {{ ratio('tfr_observed', 'cm') }} as total_marital_fertility,
        {{ ratio('total_marital_fertility', 'cc * ca') }} as total_natural_fertility
    from {{ inputs }}
{%- endmacro %}

{# The columns of proximate_determinants that have standard errors. #}
{% macro sampled_quantities() %}
    {{ return([
        'cm', 'cc', 'ci', 'ca', 'cs', 'tfr_model', 'tfr_observed', 'tf_implied', 'total_marital_fertility',
        'total_natural_fertility', 'share_in_union', 'prevalence', 'effectiveness', 'ppi_months'
    ]) }}
{% endmacro %}

{# The column that holds each factor of the seed `determinants`. #}
{% macro determinant_columns() %}
    {{ return({
        'marriage': 'cm', 'contraception': 'cc', 'postpartum': 'ci', 'abortion': 'ca', 'sterility': 'cs',
        'residual': 'tf_implied'
    }) }}
{% endmacro %}

{% macro pick_determinant(suffix='') -%}
    case determinant
        {% for determinant, column in determinant_columns().items() -%}
        when '{{ determinant }}' then {{ column }}{{ suffix }}
        {% endfor -%}
    end
{%- endmacro %}
