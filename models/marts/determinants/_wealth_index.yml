models:
  - name: wealth_index_items
    description: One row per wealth index, country, item and kind of answer, with its loading. An item that is left out has one row, which says why.
    columns:
      - {name: dimension, data_type: varchar, description: "The breakdown that the index gives."}
      - {name: country_code, data_type: varchar, description: "The country whose rounds are pooled."}
      - {name: item, data_type: varchar, description: "The household item."}
      - {name: kind, data_type: varchar, description: "The kind of answer that the indicator marks; null for an item that is left out."}
      - {name: variable, data_type: varchar, description: "The item's variable in the DHS women's file."}
      - {name: is_in_study, data_type: boolean, description: "Whether the Ethiopia study lists the item."}
      - {name: is_used, data_type: boolean, description: "Whether it is in the index."}
      - {name: share_of_households, data_type: double, description: "Unweighted share of the pooled households that have the indicator."}
      - {name: loading, data_type: double, description: "Its element of the first eigenvector of the correlation matrix, which has unit length."}
      - {name: coefficient, data_type: double, description: "What having it adds to a household's score: the loading over its standard deviation."}
      - {name: share_of_variance, data_type: double, description: "Share of all indicators' variance that the component explains."}
      - {name: note, data_type: varchar, description: "Why the item is left out."}

  - name: wealth_index_groups
    description: One row per wealth index, country and group, with the scores at which the pooled sample was cut.
    columns:
      - {name: dimension, data_type: varchar, description: "The breakdown that the index gives."}
      - {name: country_code, data_type: varchar, description: "The country whose rounds are pooled."}
      - {name: category, data_type: varchar, description: "Poor, Middle or Rich."}
      - {name: category_order, data_type: integer, description: "{{ doc('category_order') }}"}
      - {name: lowest_score, data_type: double, description: "The lowest score in the group. Scores average 0 over the pooled households."}
      - {name: highest_score, data_type: double, description: "The highest score in the group."}
      - {name: share_of_households, data_type: double, description: "Weighted share of the pooled households. Tied households stay together, so it is not exactly the share asked for."}
      - {name: n_unweighted, data_type: bigint, description: "Households in the group."}
      - {name: pooled_surveys, data_type: varchar, description: "The rounds that were pooled."}
