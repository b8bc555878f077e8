seeds:
  - name: selections
    description: One row per way in which a file can hold only part of a sample. int_sample_signs looks for each.
    config:
      column_types: {lowest_ratio: double, spares: varchar}
    columns:
      - {name: selection, description: "The name of its finding, which --overrule takes."}
      - {name: lowest_ratio, description: "The fewest cases that it drops, in any population, for each case that it keeps."}
      - {name: biases, description: "The kinds of figure that it changes."}
      - {name: spares, description: "Which of those stay right: older_ages, younger_ages, months_listed, or a number of recent months."}
      - {name: withholds, description: "False where the figures stand, as those of part of the population, with a note."}
      - {name: explained_by, description: "Other selections that would give this sign too. With one of them, this one is not reported."}
      - {name: sign, description: "What was seen. The count, the ages and the months of the history fill its braces."}
      - {name: next_step, description: "What the user can do."}
      - {name: source, description: "Where lowest_ratio comes from."}
