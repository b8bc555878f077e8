// How soon each method is given up, and why.

const REASONS = [
  ["failure", COLOUR.red],
  ["wanted_pregnancy", COLOUR.green],
  ["other_fertility", COLOUR.sky],
  ["side_effects", COLOUR.orange],
  ["more_effective", COLOUR.blue],
  ["other_method_reason", COLOUR.pink],
  ["other_reason", COLOUR.pale],
];

/** Of all women, since a group has too few episodes of each method. */
function discontinuationFigure(view) {
  const rowOf = indicatorsOf({ ...view, dimension: "total" });
  const entries = CATALOGUE.filter((entry) => entry.table_name === "discontinuation");
  const of = (reason) =>
    entries.filter((entry) => entry.indicator.startsWith(`discontinued_${reason}_`));
  const rows = inRowOrder(of("any"))
    .map((entry) => {
      const row = rowOf(entry, view.groups[0]);
      const part = ([reason]) => [
        reason,
        rowOf(
          of(reason).find((each) => each.row_label === entry.row_label),
          view.groups[0],
        )?.value ?? null,
      ];
      return {
        ...row,
        ...Object.fromEntries(REASONS.map(part)),
        method: entry.row_label,
        name: marked(entry.row_label, row),
      };
    })
    .filter((row) => has(row, "value") || row.reliability === "suppress");
  const drawn = rows.filter((row) => has(row, "value"));
  if (!drawn.length) return undefined;
  const parts = REASONS.map(([field, colour]) => ({
    field,
    colour,
    name: of(field)[0].column_label,
  }));
  const hasReasons = drawn.every((row) => parts.every(({ field }) => has(row, field)));
  const keys = hasReasons ? parts : [{ field: "value", colour: COLOUR.blue, name: "Any reason" }];
  const all = drawn.find((row) => row.method === "All methods");
  const axis = { title: "Episodes of use that end within a year", format: "%" };
  return figure("discontinuation", {
    title: all
      ? `${shown(all, "value", percent)} of episodes of use end within a year`
      : "Methods given up within a year",
    subtitle:
      "Twelve-month discontinuation among all women, by method and reason, from the calendar of the last five years.",
    keys,
    chart: rowChart(namesOf(drawn), [
      {
        layers: (y) =>
          stackedBars(y, drawn, keys, { format: percent, axis, end: "value", labels: false }),
      },
    ]),
    tables: [
      tableOf("Method", rows, (row) => row.method, [
        ...(hasReasons ? parts.map(({ name, field }) => [name, field, percent]) : []),
        ["Any reason", "value", percent],
      ]),
    ],
    notes: notesOf(rows, (row) => row.method),
  });
}
