// The tables of a survey's printed report, from the mart `indicators` and its catalogue.

// How each unit is printed, and its words in a heading, as in `fertility show`.
const UNITS = {
  share: { format: percent, axis: { format: "%" } },
  probability: { format: perThousand, words: "per 1,000", times: 1000 },
  "per woman-year": { format: perThousand, words: "per 1,000", times: 1000 },
  ratio: {
    format: (value) => tenths(Math.round(value * 10000) / 100),
    words: "per 100",
    times: 100,
  },
  children: { format: hundredths },
  years: { format: tenths },
  months: { format: tenths, words: "months" },
  number: { format: whole },
  index: { format: thousandths },
};
// What each chapter shows until the reader chooses: the first of these that the survey has.
const FIRST_SHOWN = [
  ...["teen_begun_childbearing", "teen_mothers", "tfr"],
  ...["median_age_marriage_25_49", "married_by_18_25_49", "want_no_more"],
  ...["unmet_need_in_union", "under_five_mortality_0_9"],
];
const CATALOGUE = select("catalogue");
const unitOf = (entry) => UNITS[entry.unit] ?? { format: hundredths };

function columnName(entry) {
  const { words } = unitOf(entry);
  const label = dashed(entry.column_label);
  return !words || label.includes(words) ? label : `${label} (${words})`;
}

/** Gives the row of an entry of the catalogue in a group. */
function indicatorsOf({ survey_id, dimension }) {
  const key = (entry, group) => `${entry.indicator_id} ${group.dimension} ${group.category}`;
  const rows = new Map(
    withTotal("indicators", dimension, { survey_id }).map((row) => [key(row, row), row]),
  );
  return (entry, group) => rows.get(key(entry, group));
}

const firstOfEach = (entries, field) =>
  entries.filter((entry, i) => entries.findIndex((each) => each[field] === entry[field]) === i);
const inRowOrder = (entries) => [...entries].sort((a, b) => a.row_order - b.row_order);

function chapterFigure(chapter, view, redraw) {
  const entries = CATALOGUE.filter((entry) => entry.chapter === chapter);
  if (!entries.length) return undefined;
  const id = `chapter-${chapter.replaceAll("_", "-")}`;
  const rowOf = indicatorsOf(view);
  const [everyone] = view.groups;
  const given = entries.filter((entry) => has(rowOf(entry, everyone), "value"));
  const tables = firstOfEach(given, "table_name");
  const lacking = firstOfEach(entries, "table_name").filter(
    (entry) => !tables.some((each) => each.table_name === entry.table_name),
  );
  if (!tables.length) {
    const rows = entries.map((entry) => rowOf(entry, everyone)).filter(Boolean);
    return figure(id, {
      title: listOf(unique(lacking.map((entry) => entry.table_title))),
      reason: whyEmpty(rows, "This survey does not give these figures; see Data quality."),
      notes: notesOf(rows),
    });
  }

  const usual = FIRST_SHOWN.map((name) => given.find((each) => each.indicator === name)).find(
    Boolean,
  );
  const isShared = (entry) =>
    entries.some(
      (each) => each.table_title === entry.table_title && each.table_name !== entry.table_name,
    );
  const [chosenTable, tableMenu] = choose(`${id}-table`, "Table", tables, {
    key: (entry) => entry.table_name,
    name: (entry) =>
      isShared(entry) ? `${entry.table_title}: ${entry.population}` : entry.table_title,
    fallback: tables.find((entry) => entry.table_name === usual?.table_name) ?? tables[0],
    redraw,
  });
  const isOwn = (entry) => entry.table_name === chosenTable.table_name;
  const own = entries.filter(isOwn);
  // A headline is charted by group. A column without one is charted down its rows.
  const headlines = given.filter((entry) => isOwn(entry) && entry.is_headline);
  const hasRows = unique(own.map((entry) => entry.row_label)).length > 1;
  const offered = [
    ...(view.groups.length > 1 || !hasRows ? headlines : []),
    ...(hasRows ? firstOfEach(given.filter(isOwn), "column_order") : []).map((entry) => ({
      ...entry,
      isColumn: true,
    })),
  ];
  const [entry, entryMenu] = choose(`${id}-figure`, "Chart", offered, {
    key: (each) => `${each.indicator}${each.isColumn ? " by row" : ""}`,
    name: (each) => (each.isColumn ? columnName(each) : entryName(each)),
    heading: (each) => hasRows && (each.isColumn ? "All women, row by row" : "By group"),
    fallback:
      offered.find(
        (each) => each.column_order === usual?.column_order && (each.isColumn || each === usual),
      ) ?? offered[0],
    redraw,
  });
  const { lines, notes } = chapterLines(own, view, rowOf);
  const columns = firstOfEach(own, "column_order");
  const texts = (write) =>
    lines.map(({ name, cells }) => [
      name,
      ...columns.map((column) =>
        cells.has(column.column_order)
          ? write(cells.get(column.column_order), "value", unitOf(column).format)
          : "",
      ),
    ]);
  return figure(id, {
    ...chapterChart(entry, own, view, rowOf),
    menus: [tableMenu, entryMenu],
    open: lines.length <= 16,
    tables: [
      table(
        [chosenTable.table_title, ...columns.map(columnName)],
        texts(shown),
        "numbers",
        texts(withLimits),
      ),
    ],
    notes: [
      `${columnName(entry)}: ${entry.definition}`,
      ...notes,
      lacking.length > 0 &&
        `This survey gives no table of ${listOf(unique(lacking.map((each) => (isShared(each) ? `${each.table_title} (${each.population})` : each.table_title).toLowerCase())))}.`,
    ],
  });
}

const entryName = (entry) =>
  entry.row_label === "Total"
    ? columnName(entry)
    : `${columnName(entry)}, ${dashed(entry.row_label)}`;

/** A table's rows for all women, then its headline rows for each group, as a printed report has them. */
function chapterLines(entries, { groups }, rowOf) {
  const headlines = entries.filter((entry) => entry.is_headline);
  const lines = groups.flatMap((group) => {
    const some = group.dimension === "total" ? entries : headlines;
    return firstOfEach(inRowOrder(some), "row_label").map(({ row_label }) => {
      const isPlain = row_label === "Total" && some.every((entry) => entry.row_label === "Total");
      const cells = some
        .filter((entry) => entry.row_label === row_label)
        .map((entry) => [
          entry.column_order,
          { ...rowOf(entry, group), column: columnName(entry) },
        ]);
      const name =
        group.dimension === "total"
          ? dashed(row_label)
          : isPlain
            ? groupName(group)
            : `${groupName(group)}, ${dashed(row_label)}`;
      return { name, cells: new Map(cells) };
    });
  });
  const cells = lines.flatMap(({ name, cells }) =>
    [...cells.values()].map((row) => ({ ...row, name })),
  );
  // A note of whole columns is told by their names, and any other by its rows'.
  const inColumn = (row) =>
    cells.every(
      (each) =>
        each.column !== row.column || each.note === row.note || each.reliability === "suppress",
    );
  const apart = (wanted) =>
    cells.map((row) => ({ ...row, note: row.note && inColumn(row) === wanted ? row.note : null }));
  return {
    lines: lines.filter(({ cells }) =>
      [...cells.values()].some((row) => has(row, "value") || row.reliability === "suppress"),
    ),
    notes: [
      ...notesOf(apart(true), (row) => row.column),
      ...notesOf(apart(false), (row) => row.name, undefined, "In "),
    ],
  };
}

function chapterChart(entry, entries, { groups, group }, rowOf) {
  const { format, times = 1, axis } = unitOf(entry);
  const named = (row, name) => ({ ...row, name: marked(name, row), label: name });
  const rows = entry.isColumn
    ? inRowOrder(entries.filter((each) => each.column_order === entry.column_order))
        .map((each) => named(rowOf(each, groups[0]), dashed(each.row_label)))
        .filter((row) => has(row, "value") || row.reliability === "suppress")
    : groups.map((each) => named({ ...keyOf(each), ...rowOf(entry, each) }, groupName(each)));
  const focus = !entry.isColumn && rows.find(isGroup(group));
  const extent = focus && range(rows, "value", format);
  const name = entry.isColumn ? columnName(entry) : entryName(entry);
  const x = {
    scale: { zero: entry.unit !== "years", padding: entry.unit === "years" ? 30 : 0 },
    axis: {
      title: columnName(entry),
      ...axis,
      ...(times > 1 && { labelExpr: `format(datum.value * ${times}, '~r')` }),
    },
  };
  return {
    title: has(focus || null, "value")
      ? about(group, `${name}: ${shown(focus, "value", format)}`) +
        (extent && group.dimension === "total" ? `, ${extent}` : "")
      : name,
    subtitle: `${entry.table_title}. ${dashed(entry.population)}${rows.some((row) => has(row, "value_lower")) ? ", with 95% intervals" : ""}.`,
    chart: rowChart(
      namesOf(rows),
      [
        {
          layers: (y) =>
            intervals(y, rows, "value", { format, colour: COLOUR.blue, x, labels: true }),
        },
      ],
      { step: rows.length > 12 ? 22 : 30 },
    ),
  };
}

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
