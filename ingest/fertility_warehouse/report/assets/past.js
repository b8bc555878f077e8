// Fertility in the years before each survey, from its birth history, and where two surveys overlap.

const BASES = {
  year: { name: "Calendar years", axis: "Year", one: "year", at: (row) => row.period_start },
  period: { name: "Five-year periods", axis: "Middle of the period", at: (row) => row.mid_year },
  cohort: {
    name: "Generations of women",
    axis: "Women's year of birth",
    one: "generation",
    at: (row) => row.period_start + 2,
  },
};
// The highest age that a survey of women up to 49 has for all its last 15 years.
const USUAL_LAST_AGE = 34;

function pastFigures(view, redraw) {
  if (!isThere("catalogue")) return [];
  const { group, rounds } = view;
  const all = select("past", { dimension: group.dimension }).filter(
    (row) => groupKey(row) === groupKey(group),
  );
  const source = surveySource(rounds);
  if (!all.length) {
    const reason = "No birth history here reaches far enough back; see Data quality.";
    return [figure("past", { title: "Fertility before each survey", reason, source })];
  }
  const bases = Object.keys(BASES).filter((basis) => all.some((row) => row.basis === basis));
  const [basis, basisMenu] = choose("basis", "Over", bases, {
    name: (each) => BASES[each].name,
    redraw,
  });
  const ofBasis = all.filter((row) => row.basis === basis);
  const ages = unique(ofBasis.map((row) => row.last_age)).sort((a, b) => a - b);
  const [lastAge, ageMenu] = choose("last-age", "Births up to age", ages, {
    fallback: ages.findLast((age) => age <= USUAL_LAST_AGE) ?? ages[0],
    redraw,
  });
  const rows = ofBasis.filter((row) => row.last_age === lastAge);
  return [
    pastFigure(view, rows, basis, { menus: [basisMenu, ageMenu], source }),
    view.ends && overlapFigure(view, basis === "period" && bases.includes("year") ? "year" : basis),
  ];
}

function pastFigure({ rounds, survey, group }, rows, basis, rest) {
  const { at, axis } = BASES[basis];
  const inOrder = [...rows].sort((a, b) => at(a) - at(b));
  const series = styled(rounds, surveyName, survey)
    .map((each) => ({ ...each, rows: inOrder.filter((row) => row.survey_id === each.name) }))
    .filter((each) => each.rows.length);
  const label = (row) => dashed(basis === "period" ? `${row.period} years before` : row.period);
  const periods = unique([...rows].sort((a, b) => a.period_start - b.period_start).map(label));
  const cell = (each, period) =>
    withLimits(
      each.rows.find((row) => label(row) === period),
      "tfr",
      hundredths,
    );
  const lastAge = rows[0].last_age;
  return figure("past", {
    ...rest,
    title: about(group, `Births per woman up to age ${lastAge}, as each survey recalls them`),
    subtitle:
      "From women's histories of their births, with 95% intervals. A survey knows the past only " +
      `of younger women, so every point stops at the same age${lastAge < 49 ? " and is below the full TFR" : ""}.`,
    keys: seriesKeys(series, "Other surveys: choose one above"),
    chart: lineChart(series, "tfr", {
      at,
      label,
      format: hundredths,
      x: { ...YEARS, axis: { ...YEARS.axis, title: axis } },
      y: { scale: { zero: false }, axis: { title: `Births per woman to age ${lastAge}` } },
    }),
    reason: whyEmpty(rows, "The birth histories give no rates for this group."),
    tables: [
      table(
        [basis === "period" ? "Period" : axis, ...namesOf(series)],
        periods.map((period) => [period, ...series.map((each) => cell(each, period))]),
      ),
    ],
    notes: [
      ...notesOf(rows, (row) => row.survey_id),
      group.dimension !== "total" && "Women are in their group at the interview, not at the time.",
    ],
  });
}

function overlapFigure({ ends, group }, wanted) {
  const [from, to] = ends.map(surveyName);
  const basis = wanted === "period" ? "cohort" : wanted;
  const where = { from_survey_id: from, to_survey_id: to, dimension: group.dimension, basis };
  const rows = select("overlap", where).filter((row) => groupKey(row) === groupKey(group));
  const { one, axis, at } = BASES[basis];
  const tested = rows.filter((row) => has(row, "exceeds_sampling_error"));
  const apart = tested.filter((row) => row.exceeds_sampling_error).length;
  const shared = `the ${tested.length > 1 ? plural(tested.length, one) : `one ${one}`} that both cover`;
  const finding = apart
    ? `differ beyond sampling error in ${tested.length > 1 ? `${apart} of ` : ""}${shared}`
    : `agree within sampling error in ${shared}`;
  const label = (row) => dashed(row.period);
  const chart = lineChart([{ ...SERIES[0], name: `${to} less ${from}`, rows }], "difference", {
    at,
    label,
    format: signed,
    height: 170,
    x: { ...YEARS, axis: { ...YEARS.axis, title: axis } },
    y: { axis: { title: "Births per woman" } },
  });
  chart?.layer.unshift(
    layer([{ zero: 0 }], { type: "rule", color: COLOUR.ink }, { y: amount("zero") }),
  );
  return figure("overlap", {
    title: about(
      group,
      tested.length ? `${from} and ${to} ${finding}` : "Where two surveys overlap",
    ),
    subtitle:
      `The estimate of ${to} less that of ${from}, up to the highest age that both reach, with 95% ` +
      "intervals. A run on one side of zero points to births that were left out or misdated.",
    chart,
    reason: whyEmpty(rows, `The two surveys have no ${one} in common for this group.`),
    tables: rows.length
      ? [
          table(
            [axis, "To age", from, to, "Difference", "Beyond sampling error"],
            rows.map((row) => [
              label(row),
              whole(row.last_age),
              shown(row, "from_tfr", hundredths),
              shown(row, "to_tfr", hundredths),
              withLimits(row, "difference", signed),
              beyondError(row),
            ]),
          ),
        ]
      : [],
    notes: [...notesOf(rows, label), apart > 0 && "Chance alone gives one such difference in 20."],
    source: surveySource(ends),
  });
}
