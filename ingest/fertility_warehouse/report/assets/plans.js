// A plan's goal against going on as today, and both beside the UN's path.

// A projection has no more than three digits.
const threeDigits = new Intl.NumberFormat("en", { maximumSignificantDigits: 3 });
const roughly = (value) =>
  threeDigits
    .format(value)
    .replace(/^-(?=0$)/, "")
    .replace("-", "−");
const inWords = new Intl.NumberFormat("en", {
  maximumSignificantDigits: 3,
  notation: "compact",
  compactDisplay: "long",
});
const people = (value) => (value < 1e6 ? roughly(value) : inWords.format(value));
// Further than this from the UN's at its start, a run is of another population or unit.
const MOST_FROM_UN = 0.25;

const plannedRuns = () =>
  select("runs").filter(({ run_id }) => select("plans", { run_id }).length > 0);

/** The UN's population in each year of a run, if the run is of the whole of a country. */
function unPath(run_id) {
  const rows = select("un", { run_id });
  return Math.abs(rows[0]?.relative_difference) <= MOST_FROM_UN ? rows : [];
}

const UN_SERIES = { name: "UN, medium variant", colour: COLOUR.ink, shape: "cross", dashed: true };

function planOf(run) {
  const yearsOf = (run_id) => {
    const use = select("plan_years", { run_id });
    return select("summary", { run_id }).map((row) => ({
      ...row,
      prevalence: use.find((each) => each.year === row.year)?.prevalence ?? null,
    }));
  };
  const [own, reference] = [run.run_id, run.reference_run_id].map(yearsOf);
  // The impact is of the years that both runs have.
  const within = (rows, others) =>
    rows.filter(({ year }) => year >= others[0].year && year <= others.at(-1).year);
  const [goal, today] = [within(own, reference), within(reference, own)];
  const lines = (kind) => select("plans", { run_id: run.run_id, kind });
  const line = (label) => lines("figure").find((each) => each.label === label);
  const [{ start, year }] = lines("note");
  return { run, goal, today, un: within(unPath(run.run_id), goal), lines, line, start, year };
}

function planTitle({ line, year }) {
  const { goal, as_today } = line("People");
  if (goal === null || as_today === null) return `The plan's population up to ${year}`;
  const gap = goal - as_today;
  const against = gap
    ? `${people(Math.abs(gap))} ${gap < 0 ? "fewer" : "more"} than without it`
    : "as many as without it";
  return `With the plan there would be ${people(goal)} people in ${year}, ${against}`;
}

function plansSection(redraw) {
  const [run, menu] = choose("plan", "Plan", plannedRuns(), { key: runName, redraw });
  const plan = planOf(run);
  const runs = [run, ...select("runs", { run_id: run.reference_run_id })];
  drawFrom(
    inputSource(
      "Projection",
      runs,
      "run_id",
      select("un", { run_id: run.run_id }).length > 0 && UN_SOURCE,
    ),
  );
  const series = [
    { ...SERIES[0], name: "With the plan", rows: plan.goal },
    { ...SERIES[1], name: "Without it", rows: plan.today },
  ];
  return [
    controls(menu),
    planPeopleFigure(plan, series, runs),
    planFertilityFigure(plan, series),
    planUseFigure(plan, series),
    planNeedsFigure(plan),
    planImpactFigure(plan),
  ];
}

/** A chart of `field` by year with its table, for the rest of a figure. */
function overYears(series, field, format, y, width) {
  const yearly = series.filter((each) => !each.isByPeriod);
  const byPeriod = series.find((each) => each.isByPeriod);
  const years = unique(yearly.flatMap((each) => each.rows.map((row) => row.year))).sort(
    (a, b) => a - b,
  );
  const cell = (each, year) =>
    withLimits(
      each.rows.find((row) => row.year === year),
      field,
      format,
    );
  return {
    keys: series,
    chart: lineChart(series, field, {
      at: (row) => row.year,
      label: (row) => row.period ?? row.year,
      format,
      x: YEARS,
      y,
      dots: (point) => years.length <= 16 || point.at % 5 === 0 || point.shape === byPeriod?.shape,
      width,
    }),
    tables: [
      table(
        ["Year", ...namesOf(yearly)],
        years.map((year) => [String(year), ...yearly.map((each) => cell(each, year))]),
      ),
    ],
  };
}

function planPeopleFigure(plan, series, [run, reference]) {
  const end = plan.un.find((row) => row.year === plan.year);
  const all = plan.un.length ? [...series, { ...UN_SERIES, rows: plan.un }] : series;
  return figure("plan-people", {
    ...overYears(
      all,
      "population",
      count,
      { scale: { zero: false }, axis: { ...SHORT_AXIS, title: "Population" } },
      FULL,
    ),
    title: planTitle(plan),
    subtitle: has(end, "population")
      ? `Population on 1 July. The UN expects ${people(end.population)} in ${plan.year}; the upright lines are its 95% prediction intervals.`
      : "Population on 1 July, in the unit of the base population.",
    notes: [
      `With the plan: ${run.description ?? run.run_id}.`,
      `Without it: ${reference.description ?? reference.run_id}.`,
      plan.un.length
        ? "The UN has its own estimate of today's fertility and its own forecast, so its path need not lie between the two."
        : select("un", { run_id: run.run_id }).length
          ? "The UN's path is left out: the plan's first year is far from the UN's population of the country."
          : "The plan names no country, so the UN's path is not shown.",
      ...notesOf(plan.goal, (row) => row.year),
    ],
  });
}

function planFertilityFigure({ run, un, line, year }, series) {
  // A period of the UN's runs from 1 July, as the runs' years do, and is drawn at its middle.
  const periods = (un.length ? select("un_tfr", { run_id: run.run_id }) : []).map((row) => ({
    tfr: row.tfr,
    year: row.year + 2,
    period: `${row.year}–${row.year + 5}`,
  }));
  const all = periods.length
    ? [...series, { ...UN_SERIES, rows: periods, isByPeriod: true }]
    : series;
  const parts = overYears(all, "tfr", hundredths, { axis: { title: "Births per woman" } }, HALF);
  const tfr = line("TFR");
  return figure("plan-fertility", {
    ...parts,
    half: true,
    title: `Fertility would be ${shown(tfr, "goal", tenths)} births per woman in ${year}, against ${shown(tfr, "as_today", tenths)} without the plan`,
    subtitle: `Total fertility rate.${periods.length ? " The UN's is of five-year periods." : ""}`,
    tables: [
      ...parts.tables,
      periods.length > 0 &&
        tableOf("Period", periods, (row) => row.period, [[UN_SERIES.name, "tfr", hundredths]]),
    ],
  });
}

function planUseFigure({ run, line, start, year }, series) {
  const use = line("Prevalence in union");
  const y = { axis: { title: "Women in union", format: "%" } };
  return figure("plan-use", {
    ...overYears(series, "prevalence", percent, y, HALF),
    half: true,
    title:
      has(use, "at_start") && has(use, "goal")
        ? `Use of contraception would go from ${percent(use.at_start)} in ${start} to ${percent(use.goal)} in ${year}`
        : "Use of contraception",
    subtitle: "Women in union who use any method.",
    reason: "The plan gives no use of contraception.",
    notes: notesOf(select("plan_years", { run_id: run.run_id }), (row) => row.year),
  });
}

function planNeedsFigure({ lines, start, year }) {
  const formats = { TFR: hundredths, "Prevalence in union": percent };
  const fields = ["at_start", "as_today", "goal", "goal_in_sum"];
  return figure("plan-needs", {
    title: "What the plan needs: users, supplies and money",
    subtitle:
      "To three digits. Supplies and costs are those of a year, and the last column sums the years.",
    tables: [
      table(
        [
          "Figure",
          String(start),
          `${year} without the plan`,
          `${year} with the plan`,
          `${start}–${year} with the plan`,
        ],
        lines("figure").map((row) => [
          row.label,
          ...fields.map((field) => shown(row, field, formats[row.label] ?? roughly)),
        ]),
      ),
    ],
    notes: lines("note").map((row) => row.label),
  });
}

function planImpactFigure({ lines, start, year }) {
  const rows = lines("impact");
  const births = rows.find((row) => row.label === "Births averted");
  return figure("plan-impact", {
    title: births?.in_sum
      ? `The plan would mean ${people(Math.abs(births.in_sum))} ${births.in_sum > 0 ? "fewer" : "more"} births from ${start} to ${year}`
      : "What the plan averts",
    subtitle:
      "With the plan against without it, to three digits. These figures have no sampling errors.",
    tables: [
      tableOf("Figure", rows, (row) => row.label, [
        [String(year), "in_year", roughly],
        [`${start}–${year}`, "in_sum", roughly],
      ]),
    ],
    notes: lines("note").map((row) => row.label),
  });
}
