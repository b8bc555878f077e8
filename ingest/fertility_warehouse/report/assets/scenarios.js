// What more or less contraception would bring, and cost.

const SCENARIO_NAMES = new Map([
  ["no_modern", "No modern methods"],
  ["current", "Current use"],
  ["half_need_met", "Half of need met"],
]);
const scenarioName = (row) => SCENARIO_NAMES.get(row.scenario) ?? sentenceCase(row.scenario);
const OUTCOMES = [
  ["Unintended pregnancies", "unintended_pregnancies"],
  ["Abortions", "abortions"],
  ["Maternal deaths", "maternal_deaths"],
  ["Infant deaths", "infant_deaths"],
];
const COSTS = [
  { name: "Contraception", field: "contraceptive_cost", colour: COLOUR.green },
  { name: "Maternal and newborn care", field: "maternal_newborn_cost", colour: COLOUR.sky },
  { name: "Post-abortion care", field: "post_abortion_cost", colour: COLOUR.red },
];
// Thousands as k, millions as M and billions as bn.
const SHORT_AXIS = {
  labelExpr: "replace(format(abs(datum.value), abs(datum.value) < 1 ? '~r' : '.4~s'), 'G', 'bn')",
};

function scenariosSection(redraw) {
  const [analysis_id, analysisMenu] = choose(
    "analysis",
    "Analysis",
    unique(select("outcomes").map((row) => row.analysis_id)),
    { redraw },
  );
  const [analysis = { analysis_id }] = select("analyses", { analysis_id });
  drawFrom(inputSource("Cost analysis", [analysis], "analysis_id"));
  const all = select("outcomes", { analysis_id });
  const groups = all
    .filter((row, i) => !i || !isGroup(row)(all[i - 1]))
    .sort((a, b) => (b.dimension === "total") - (a.dimension === "total"));
  const [group, groupMenu] = choose("analysis-group", "Women", groups, {
    key: (row) => `${row.dimension}:${row.category}`,
    name: groupName,
    heading: (row) => row.dimension !== "total" && dimensionName(row.dimension),
    redraw,
  });
  const [outcomes, costs] = ["outcomes", "costs"].map((name) =>
    select(name, { analysis_id, ...keyOf(group) }).map((row) => ({
      ...row,
      name: marked(scenarioName(row), row),
    })),
  );
  const best = ranked(outcomes, "unintended_pregnancies_averted").find(
    (row) => row.unintended_pregnancies_averted > 0,
  );
  return [
    controls(analysisMenu, groupMenu),
    outcomesFigure(group, outcomes, best),
    costsFigure(
      group,
      costs,
      costs.find((row) => row.scenario === best?.scenario),
    ),
  ];
}

function outcomesFigure(group, rows, best) {
  const known = OUTCOMES.filter(([, field]) => rows.some((row) => has(row, field)));
  const keys = [
    { name: "Current use", field: "current", colour: COLOUR.ink },
    { name: "Other scenarios", field: "other", colour: COLOUR.sky },
  ];
  const panel = ([title, field]) => ({
    title,
    layers: (y) =>
      stackedBars(
        y,
        rows.map((row) => ({
          ...row,
          [row.scenario === "current" ? "current" : "other"]: row[field],
        })),
        keys,
        { format: count, axis: null, end: field, labels: false, room: 0.13 * known.length },
      ),
  });
  return figure("outcomes", {
    title: about(
      group,
      best
        ? `“${scenarioName(best)}” would mean ${shown(best, "unintended_pregnancies_averted", count)} fewer unintended pregnancies a year`
        : "A year's pregnancies and deaths under each scenario",
    ),
    subtitle:
      "Events in one year under each scenario of contraceptive use. Each panel has its own scale.",
    keys,
    chart: known.length && rowChart(namesOf(rows), known.map(panel)),
    reason: whyEmpty(rows, "The analysis lacks the inputs for these outcomes."),
    tables: [
      tableOf(
        "Scenario",
        rows,
        scenarioName,
        [["Modern users", "modern_users"], ["Births", "births"], ...OUTCOMES].map((column) => [
          ...column,
          count,
        ]),
      ),
    ],
    notes: notesOf(rows, scenarioName),
  });
}

function costsFigure(group, rows, best) {
  const currency = rows[0]?.currency ?? "";
  const drawn = rows.filter((row) => has(row, "total_cost"));
  // Current use has a note of its own only to say that it has no return against itself.
  const others = rows.filter((row) => row.scenario !== "current");
  const balance =
    best?.net_saving &&
    `“${scenarioName(best)}” would cost ${currency} ` +
      `${shown(best, "net_saving", (saving) => count(Math.abs(saving)))} a year ${best.net_saving > 0 ? "less" : "more"} than current use`;
  const axis = { ...SHORT_AXIS, title: `${currency} a year` };
  return figure("costs", {
    title: about(group, balance || "A year's costs under each scenario"),
    subtitle: "The cost of contraception, and of care for the pregnancies that still occur.",
    keys: COSTS,
    chart:
      drawn.length &&
      rowChart(namesOf(rows), [
        {
          layers: (y) =>
            stackedBars(y, drawn, COSTS, { format: count, axis, end: "total_cost", labels: false }),
        },
      ]),
    reason: whyEmpty(rows, "The analysis lacks some unit costs, so there is no total."),
    tables: [
      tableOf(`Scenario (${currency})`, rows, scenarioName, [
        ...COSTS.map(({ name, field }) => [name, field, count]),
        ["Total", "total_cost", count],
        ["Net saving", "net_saving", count],
        ["Care saved per 1 more spent", "saving_per_dollar", hundredths],
      ]),
    ],
    notes: notesOf(others.length ? others : rows, scenarioName),
  });
}
