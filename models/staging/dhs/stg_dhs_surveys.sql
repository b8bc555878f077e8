{% set records = {
    'union': 'RE516171', 'contraception': 'RE223132 (or RE212232)', 'amenorrhoea': 'REC42', 'intention': 'REC41'
} %}
-- The DHS rows of stg_surveys.
select
    survey_id,
    has_v020 and not is_ever_married_sample as declares_all_women,
    is_ever_married_sample,
    true as has_dhs_country_code,
    map {
        'clusters': 'v021 or v001',
        'union': 'v502 or v501',
        'contraception': 'v312',
        'amenorrhoea': 'v405',
        'abstinence': 'v406',
        'breastfeeding': 'v404',
        'sexual_activity': 'v527, v528 or v536',
        'months_since_sex': 'v527 or v529',
        'pregnancy': 'v213',
        'parity': 'v201',
        'ideal_children': 'v613',
        'fertility_preference': 'v605, or v602 and v603',
        'intention': 'm10',
        'pregnancy_intention': 'v225',
        'unmet_need': 'v626a or v626, or all the answers that decide it',
        'child_survival': 'b5 and b7',
        'all_women_factor': 'awfactt',
        'pregnancy_history': 'p3, p32'
    } as variables,
    map {
        {% for topic, files in records.items() -%}
        '{{ topic }}': if(has_several_files, 'If it is issued in record files, add {{ files }}.', null)
        {{- ',' if not loop.last }}
        {% endfor %}
    } as next_steps,
    map {
        'clusters_restart': {{ why_clusters_restart('region') }},
        'never_married_added': case
            when is_made_whole
                then 'The file is marked as a sample of the ever-married, but the never-married have been '
                    || 'added to it. It is taken as a sample of all women, without its factors.'
        end,
        'warn_calendar': case
            when calendars_spoilt > 0 and not has_calendar
                then 'The calendar (vcal_1) is left out, because ' || round(100 * calendars_spoilt)::integer
                    || '% of its values have the wrong length. Export the file again with it kept as text.'
        end,
        'warn_unmet_need': case
            when computes_need
                then 'Unmet need is computed by the revised definition, since the file has no v626a. '
                    || 'A report from before 2012 follows an older one.'
            when has_v626 and not has_v626a
                then 'Unmet need follows the older definition (v626), since the file has no v626a.'
        end
    } as warnings
from {{ ref('stg_dhs_samples') }}
