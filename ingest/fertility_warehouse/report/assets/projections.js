// Population projections.

const runName = (row) => row.run_id;

function projectionsSection(redraw) {
  const runs = select("runs");
  const waiting = runs
    .filter((run) => !run.is_projected)
    .map((run) => absent(run.note ?? `${run.run_id} is not projected.`));
  const ready = runs.filter((run) => run.is_projected);
  if (!ready.length) return waiting;
  const [run, runMenu] = choose("run", "Projection", ready, { key: runName, redraw });
  drawFrom(inputSource("Projection", [run], "run_id"));
  const summary = select("summary", { run_id: run.run_id });
  const years = summary.map((row) => row.year);
  const [year, yearMenu] = choose("year", "Year", years, { fallback: years.at(-1), redraw });
  const [base, later] = [summary[0], summary[years.indexOf(year)]];
  return [
    controls(runMenu, yearMenu),
    growthFigure(ready, run, summary, later),
    pyramidFigure(base, later),
    planningFigure(base, later),
    ...waiting,
  ];
}

/** "grows by 52.1%", "shrinks by 3.0%" or "stays the same". */
function growth(from, to) {
  const size = percent(Math.abs(to / from - 1));
  return size === percent(0) ? "stays the same" : `${to > from ? "grows" : "shrinks"} by ${size}`;
}

function growthFigure(runs, run, summary, later) {
  const [base] = summary;
  // Only projections of the same population share a chart.
  const alike = select("summary", { year: base.year })
    .filter((row) => Math.abs(row.population - base.population) <= 0.05 * base.population)
    .map(runName);
  const series = styled(
    runs.filter((each) => alike.includes(each.run_id)),
    runName,
    run,
  ).map((each) => ({ ...each, rows: select("summary", { run_id: each.name }) }));
  const shownRuns = [run, ...series.map((each) => each.item).filter((each) => each !== run)];
  const un = unPath(run.run_id);
  if (un.length) series.push({ ...UN_SERIES, rows: un });
  const end = later === base ? summary.at(-1) : later;
  const years = unique(series.flatMap((each) => each.rows.map((row) => row.year))).sort(
    (a, b) => a - b,
  );
  const listed = (year) =>
    years.length <= 16 ||
    year % 5 === 0 ||
    [base, end, summary.at(-1)].some((row) => row.year === year);
  const population = (each, year) =>
    shown(
      each.rows.find((row) => row.year === year),
      "population",
      count,
    );
  return figure("growth", {
    title: `In ${run.run_id}, the population ${growth(base.population, end.population)} from ${base.year} to ${end.year}`,
    subtitle: "Population on 1 July, in the unit of the base population.",
    keys: seriesKeys(series, "Other projections: choose one above"),
    chart: lineChart(series, "population", {
      at: (row) => row.year,
      label: (row) => row.year,
      format: count,
      x: YEARS,
      y: { axis: { ...SHORT_AXIS, title: "Population" } },
      dots: (point) => listed(point.at),
    }),
    tables: [
      tableOf(
        run.run_id,
        summary.filter((row) => listed(row.year)),
        (row) => String(row.year),
        [
          ["Population", "population", count],
          ["Growth a year", "growth_rate", percent],
          ["TFR", "tfr", hundredths],
          ["Life expectancy", "e0", tenths],
          ["Median age", "median_age", tenths],
          ["Dependants per 100 aged 15–64", "dependency_ratio_per_100", tenths],
        ],
      ),
      series.length > 1 &&
        table(
          ["Population", ...namesOf(series)],
          years
            .filter(listed)
            .map((year) => [String(year), ...series.map((each) => population(each, year))]),
        ),
    ],
    source: inputSource("Projection", shownRuns, "run_id", un.length && UN_SOURCE),
    notes: [
      run.description && `${run.run_id}: ${run.description}`,
      ...notesOf(summary, (row) => row.year),
    ],
  });
}

function pyramidFigure(base, later) {
  const sexes = [
    { sex: "male", name: "Males", colour: COLOUR.sky, side: -1 },
    { sex: "female", name: "Females", colour: COLOUR.orange, side: 1 },
  ];
  const [before, after] = [base, later].map(({ run_id, year }) =>
    select("pyramid", { run_id, year }).map((row) => {
      const { name, colour, side } = sexes.find(({ sex }) => sex === row.sex);
      const ages = row.last_age === null ? `${row.first_age}+` : `${row.first_age}–${row.last_age}`;
      return {
        ...row,
        name: ages,
        colour,
        zero: 0,
        reach: side * row.population,
        tip: `${name} ${ages}, ${year}: ${count(row.population)}`,
      };
    }),
  );
  const compared = later !== base;
  const ages = unique(namesOf([...after].sort((a, b) => b.first_age - a.first_age)));
  const widest = Math.max(...[...before, ...after].map((row) => row.population));
  const x = amount("reach", {
    scale: { domain: [-widest, widest] },
    axis: { ...SHORT_AXIS, title: "Population", tickCount: 5 },
  });
  const bars = (y, rows, mark, rest) =>
    layer(
      rows,
      { type: "bar", height: { band: 0.88 }, ...mark },
      { y, x, x2: { field: "zero" }, ...rest },
    );
  const columns = (compared ? [before, after] : [after]).flatMap((rows) =>
    sexes.map(({ sex, name }) => [
      `${name}, ${rows[0].year}`,
      rows.filter((row) => row.sex === sex),
    ]),
  );
  return figure("pyramid", {
    half: true,
    title: has(later, "median_age")
      ? `In ${later.year}, half the population is younger than ${tenths(later.median_age)}`
      : `The population in ${later.year}`,
    subtitle: `By age and sex${compared && has(base, "median_age") ? `. In ${base.year} the median age is ${tenths(base.median_age)}` : ""}.`,
    keys: [
      ...sexes,
      ...(compared ? [{ name: `Outline: ${base.year}`, colour: "none", shape: "outline" }] : []),
    ],
    chart: rowChart(
      ages,
      [
        {
          layers: (y) => [
            bars(y, after, {}, { color: given("colour") }),
            ...(compared
              ? [bars(y, before, { filled: false, stroke: COLOUR.ink, strokeWidth: 0.8 })]
              : []),
          ],
        },
      ],
      { width: HALF, step: 18 },
    ),
    tables: [
      table(
        ["Age", ...columns.map(([heading]) => heading)],
        [...ages].reverse().map((name) => [
          name,
          ...columns.map(([, rows]) =>
            shown(
              rows.find((row) => row.name === name),
              "population",
              count,
            ),
          ),
        ]),
      ),
    ],
  });
}

function planningFigure(base, later) {
  const before = select("planning", { run_id: base.run_id, year: base.year });
  const rows = select("planning", { run_id: later.run_id, year: later.year }).map((row) => {
    const first =
      before.find((each) => each.planning_group === row.planning_group)?.population ?? null;
    return {
      ...row,
      name: row.planning_group,
      first,
      ratio: first && has(row, "population") ? row.population / first : null,
    };
  });
  const compared = later !== base;
  const drawn = rows.filter((row) => has(row, "population"));
  const top = compared && clearlyGreatest(rows, "ratio", thousandths);
  const keys = [{ name: String(later.year), field: "population", colour: COLOUR.sky }];
  const outline = (y) =>
    layer(
      drawn.map((row) => ({ name: row.name, first: row.first })),
      { type: "bar", height: { band: 0.76 }, filled: false, stroke: COLOUR.ink, strokeWidth: 0.8 },
      { y, x: amount("first") },
    );
  const axis = { ...SHORT_AXIS, title: "Population", tickCount: 4 };
  return figure("planning", {
    half: true,
    title:
      top?.ratio > 1
        ? `“${top.name}” grows fastest: by ${percent(top.ratio - 1)} up to ${later.year}`
        : `Groups to plan for in ${later.year}`,
    subtitle: "Age groups that services plan for. They overlap.",
    keys: [
      ...keys,
      ...(compared ? [{ name: `Outline: ${base.year}`, colour: "none", shape: "outline" }] : []),
    ],
    chart:
      drawn.length &&
      rowChart(
        namesOf(rows),
        [
          {
            layers: (y) => [
              layer(
                drawn.map((row) => ({
                  name: row.name,
                  population: row.population,
                  tip: `${row.name}: ${count(row.population)}`,
                })),
                { type: "bar", height: { band: 0.76 }, color: COLOUR.sky },
                { y, x: amount("population", { axis }) },
              ),
              ...(compared ? [outline(y)] : []),
            ],
          },
        ],
        { width: HALF, step: 28 },
      ),
    reason: "This projection gives no planning groups.",
    tables: [
      tableOf("Group", rows, (row) => row.name, [
        ...(compared ? [[String(base.year), "first", count]] : []),
        [String(later.year), "population", count],
        [`Share in ${later.year}`, "share_of_population", percent],
      ]),
    ],
    notes: notesOf(rows, (row) => row.name),
  });
}
