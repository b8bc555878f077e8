// A country's surveys over time.

function changeSection(view, redraw) {
  if (view.rounds.length < 2) {
    const place = withArticle(placeOf(view.survey) ?? view.survey.country);
    return [
      absent(
        `Change between surveys needs two of a country, and this report has only one of ${place}.`,
      ),
      ...pastFigures(view, redraw),
    ];
  }
  const [variantFor, measureMenu] = chooseMeasure(view);
  return [
    controls(view.otherMenu, measureMenu),
    trendFigure(view, historyOf(view, view.variant, observed)),
    indexTrendFigure(view, variantFor(view.rounds)),
    view.ends && waterfallFigure(view, variantFor(view.ends)),
    ...pastFigures(view, redraw),
  ];
}

const overRounds = () => ({
  at: (row) => row.median_interview_year,
  label: surveyName,
  x: YEARS,
  width: HALF,
});

function trendFigure(view, history) {
  const series = styledGroups(view).map((each) => ({ ...each, rows: history(each.item) }));
  const own = history(view.group).filter((row) => has(row, "tfr_observed"));
  const then = (row) => `${shown(row, "tfr_observed", tenths)} in ${row.year}`;
  const cell = (row) => withLimits(row, "tfr_observed", hundredths);
  return figure("trend", {
    half: true,
    title:
      own.length > 1
        ? about(
            view.group,
            `Births per woman${toAge(own[0])} were ${then(own[0])} and ${then(own.at(-1))}`,
          )
        : "Fertility in each survey",
    subtitle: "Observed total fertility rate, with 95% intervals, at the date of each survey.",
    keys: seriesKeys(series),
    chart: lineChart(series, "tfr_observed", {
      ...overRounds(),
      format: hundredths,
      y: { scale: { zero: false }, axis: { title: "Births per woman" } },
    }),
    reason: "No survey gives a TFR for these groups.",
    source: surveySource(view.rounds),
    tables: [
      series.length > view.rounds.length
        ? table(
            ["Group", ...view.rounds.map(surveyName)],
            series.map((each) => [each.name, ...each.rows.map(cell)]),
          )
        : table(
            ["Survey", ...namesOf(series)],
            view.rounds.map((round, i) => [
              round.survey_id,
              ...series.map((each) => cell(each.rows[i])),
            ]),
          ),
    ],
    notes: [
      ...notesOf(
        own,
        surveyName,
        (row) => `Births are those of the last ${row.window_months} months.`,
      ),
      ...agesNotes(own),
      !["total", "residence", "education", "wealth"].includes(view.dimension) &&
        "Groups are matched by name, which may not cover the same women in every survey.",
    ],
  });
}

function indexTrendFigure(view, variant) {
  const { group } = view;
  const rows = historyOf(view, variant)(group);
  const series = DETERMINANTS.map((each, i) => ({
    ...each,
    name: indexName(each),
    shape: SERIES[i].shape,
    rows: rows.map((row) => ({
      ...row,
      value: row[each.index] ?? null,
      value_lower: row[`${each.index}_lower`],
      value_upper: row[`${each.index}_upper`],
    })),
  })).filter((each) =>
    each.rows.some((row) => has(row, "value") && (each.index !== "ca" || row.value !== 1)),
  );
  const known = rows.filter((row) => has(row, "cc"));
  const then = (row) => `${shown(row, "cc", hundredths)} in ${row.year}`;
  const differ = (field, some = rows) =>
    unique(some.map((row) => row[field]).filter(Boolean)).length > 1;
  const withCi = rows.filter((row) => has(row, "ci"));
  return figure("index-trend", {
    half: true,
    title: about(
      group,
      known.length > 1
        ? `The contraception index was ${then(known[0])} and ${then(known.at(-1))}`
        : "The indices in each survey",
    ),
    subtitle: "A falling index means that the determinant averts more births.",
    keys: series,
    chart: lineChart(series, "value", {
      ...overRounds(),
      format: thousandths,
      y: { scale: { zero: false }, axis: { title: "Index" } },
    }),
    reason: whyEmpty(rows, "No survey gives indices for this group."),
    tables: [
      tableOf(
        "Survey",
        rows,
        surveyName,
        series.map((each) => [each.name, each.index, thousandths]),
      ),
    ],
    source: surveySource(view.rounds, variant),
    notes: [
      measureNote(view, variant),
      ...(variant === view.variant ? postpartumNotes(withCi, surveyName) : []),
      ...agesNotes(known),
      differ("ppi_measure", withCi) &&
        "The measures differ, so Ci does not compare across these surveys.",
      differ("programme") &&
        rows.some((row) => row.programme === "MICS") &&
        rows.every((row) => !row.ppi_measure || row.ppi_measure.includes("breastfeeding")) &&
        rows.some((row) => row.ppi_measure) &&
        "MICS measures breastfeeding over living children only, so its Ci does not compare with others'.",
      differ("abortion_basis") &&
        "Ca has a different basis in some surveys, so its change is not a change in abortion.",
    ],
  });
}
