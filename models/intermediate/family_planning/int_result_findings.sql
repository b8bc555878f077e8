-- Figures of a region that are each possible, but not together; and rates that look to be in another unit.
{% set checks = [
    ('error', 'women_15_44', 'women_15_44 > women_15_49 + 1e-6',
        'there are more women aged 15-44 than 15-49. Correct one of the two.'),
    ('error', 'nonusers_at_risk', 'modern_users + traditional_users + nonusers_at_risk > women_15_49 + 1e-6',
        'more women are at risk than are aged 15-49. Correct the counts or the size.'),
    ('error', 'births', 'births > women_15_49',
        'there are more births than women. Give both as plain numbers, not in thousands.'),
    ('error', 'failure_rate_ratio', 'unintended_births < 0',
        'the abortions need more unintended pregnancies than this ratio gives. Correct one of the two.'),
    ('error', 'failure_rate_ratio', 'intended_births < -1e-6',
        'this ratio gives more unintended births than there are births. Correct one of the two.'),
    ('error', 'deaths_per_100000_abortions', 'abortion_deaths > maternal_deaths',
        'deaths from abortion exceed all maternal deaths, which include them. Correct the rates.'),
    ('error', 'neonatal_deaths_per_1000_births', 'neonatal_deaths_per_birth > infant_deaths_per_birth',
        'neonatal mortality exceeds infant mortality, which includes it. Give both rates.'),
    ('warning', 'failure_rate_ratio', 'failure_rate_ratio * highest_failure_rate > 1',
        'an adjusted failure rate exceeds one pregnancy a year. Check the abortion rate and the need.'),
    ('warning', 'abortions_per_1000_women', 'abortions_per_1000_women between 1e-9 and 0.5',
        'the abortion rate is very low. Check that it is per 1,000 women, not per woman.'),
    ('warning', 'infant_deaths_per_1000_births', 'infant_deaths_per_1000_births between 1e-9 and 0.5',
        'infant mortality is very low. Check that it is per 1,000 births, not per birth.')
] %}
{% for severity, column, condition, message in checks -%}
{{ 'union all' if not loop.first }}
select
    analysis_id,
    table_name,
    source_file,
    source_row,
    '{{ column }}' as column_name,
    '{{ severity }}' as severity,
    'In ' || region || ', {{ message }}' as message
from {{ ref('int_region_pregnancies') }}
where {{ condition }}
{% endfor -%}
