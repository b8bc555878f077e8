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

const isOfTable = (chosen) => (entry) => entry.table_name === chosen.table_name;

/** A table's title, with its population if another has the same title. */
function tableName(entry) {
  const isRival = (each) => each.table_title === entry.table_title && !isOfTable(entry)(each);
  return CATALOGUE.some(isRival) ? `${entry.table_title} (${entry.population})` : entry.table_title;
}

/** One of a chapter's tables, with a chart of one of its figures. The reader chooses both. */
function chapterFigure(chapter, view, redraw) {
  const entries = CATALOGUE.filter((entry) => entry.chapter === chapter);
  if (!entries.length) return undefined;
  const id = `chapter-${chapter.replaceAll("_", "-")}`;
  const rowOf = indicatorsOf(view);
  const national = (entry) => rowOf(entry, view.groups[0]);
  const given = entries.filter((entry) => has(national(entry), "value"));
  const lacking = firstOfEach(entries, "table_name").filter((each) => !given.some(isOfTable(each)));
  const inSentence = (names) => listOf(unique(names)).toLowerCase();
  if (!given.length) {
    const rows = entries.map(national).filter(Boolean);
    return figure(id, {
      title: sentenceCase(inSentence(lacking.map((entry) => entry.table_title))),
      reason: whyEmpty(rows, "This survey does not give these figures; see Data quality."),
    });
  }

  const usual = FIRST_SHOWN.flatMap((name) => given.filter((each) => each.indicator === name))[0];
  const tables = firstOfEach(given, "table_name");
  const [chosen, tableMenu] = choose(`${id}-table`, "Table", tables, {
    key: (entry) => entry.table_name,
    name: tableName,
    fallback: usual && tables.find(isOfTable(usual)),
    redraw,
  });
  const own = entries.filter(isOfTable(chosen));
  const [entry, chartMenu] = chooseChart(id, given.filter(isOfTable(chosen)), usual, view, redraw);
  const { lines, notes } = chapterLines(own, view, rowOf);
  const columns = firstOfEach(own, "column_order");
  const headings = [chosen.table_title, ...columns.map(columnName)];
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
    menus: [tableMenu, chartMenu],
    open: lines.length <= 16,
    tables: [table(headings, texts(shown), "numbers", texts(withLimits))],
    notes: [
      `${columnName(entry)}: ${entry.definition}`,
      ...notes,
      lacking.length > 0 && `This survey has no table of ${inSentence(lacking.map(tableName))}.`,
    ],
  });
}

/** A headline figure is charted by group, and a column down its rows. */
function chooseChart(id, entries, usual, { groups }, redraw) {
  const hasRows = entries.some((entry) => entry.row_label !== "Total");
  const offered = [
    ...entries.filter((entry) => entry.is_headline && (groups.length > 1 || !hasRows)),
    ...firstOfEach(hasRows ? entries : [], "column_order").map((each) => ({
      ...each,
      isColumn: true,
    })),
  ];
  return choose(`${id}-chart`, "Chart", offered, {
    key: (each) => `${each.indicator}${each.isColumn ? " by row" : ""}`,
    name: (each) => (each.isColumn ? `${columnName(each)}, row by row` : entryName(each)),
    fallback: offered.find(
      (each) => each === usual || (each.isColumn && each.column_order === usual?.column_order),
    ),
    redraw,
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
            : `${groupName(group)} (${dashed(row_label)})`;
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
  const focus = entry.isColumn ? undefined : rows.find(isGroup(group));
  const extent = focus && range(rows, "value", format);
  const own = entry.isColumn ? columnName(entry) : entryName(entry);
  const name = own.includes(entry.table_title.slice(1)) ? own : `${entry.table_title}. ${own}`;
  const hasLimits = rows.some((row) => has(row, "value_lower"));
  const x = {
    scale: { zero: entry.unit !== "years", padding: entry.unit === "years" ? 30 : 0 },
    axis: {
      title: columnName(entry),
      ...axis,
      ...(times > 1 && { labelExpr: `format(datum.value * ${times}, '~r')` }),
    },
  };
  return {
    title: has(focus, "value") ? about(group, `${name}: ${shown(focus, "value", format)}`) : name,
    subtitle:
      `${dashed(entry.population)}${hasLimits ? ", with 95% intervals" : ""}.` +
      (extent ? ` It ranges ${extent}.` : ""),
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
