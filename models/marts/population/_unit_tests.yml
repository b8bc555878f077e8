unit_tests:
  - name: age_ratios_need_two_closed_neighbours
    model: census_age_ratios
    given:
      - input: ref('int_census_groups')
        format: csv
        rows: |
          census_id,sex,age_start,population
          c,female,0,120
          c,female,5,90
          c,female,10,80
          c,female,15,500
          c,male,0,60
    expect:
      rows:
        - {age_start: 0, males_per_100_females: 50, female_age_ratio: null}
        - {age_start: 5, males_per_100_females: null, female_age_ratio: 90}
        - {age_start: 10, males_per_100_females: null, female_age_ratio: null}
        - {age_start: 15, males_per_100_females: null, female_age_ratio: null}
