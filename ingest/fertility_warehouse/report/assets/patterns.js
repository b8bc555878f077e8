// Births and marriage by age, and the months after a birth.

const AGES = [15, 20, 25, 30, 35, 40, 45];

function patternsSection(view) {
  const { survey_id, dimension, group } = view;
  const { window_months } = group;
  return [
    ageFigure("asfr", view, withTotal("fertility", dimension, { survey_id, window_months }), {
      field: "asfr",
      format: perThousand,
      plain: "Births at each age",
      peak: (ages, value) =>
        `Childbearing peaks at ages ${ages}, with ${value} births a year per 1,000 women`,
      subtitle: `Age-specific fertility rates in the ${window_months} months before the survey.`,
      y: {
        axis: { title: "Births per 1,000 women", labelExpr: "format(datum.value * 1000, 'd')" },
      },
    }),
    ageFigure("marriage", view, withTotal("marriage", dimension, { survey_id }), {
      field: "share_in_union",
      format: percent,
      plain: "Women in union at each age",
      peak: (ages, value) => `The share of women in union is highest at ages ${ages}, at ${value}`,
      subtitle: "Women married or living with a partner, by age at interview.",
      y: { scale: { domain: [0, 1] }, axis: { title: "Women in union", format: "%" } },
    }),
    postpartumFigure(view),
  ];
}

function ageFigure(id, view, rows, { field, format, plain, peak, subtitle, y }) {
  const byAge = (group) => {
    const own = rows.filter(isGroup(group));
    return AGES.map(
      (age_start) => own.find((row) => row.age_start === age_start) ?? { age_start, [field]: null },
    );
  };
  const series = styledGroups(view).map((each) => ({ ...each, rows: byAge(each.item) }));
  const own = byAge(view.group);
  // A withheld age might be the peak.
  const top =
    own.every((row) => has(row, field) || row.age_start > (view.survey.last_age ?? 49)) &&
    clearlyGreatest(own, field, format);
  const band = (row) => ageBand(row.age_start);
  return figure(id, {
    half: true,
    title: top
      ? about(
          view.group,
          peak(`${top.age_start} to ${top.age_start + 4}`, shown(top, field, format)),
        )
      : plain,
    subtitle,
    keys: seriesKeys(series),
    chart: lineChart(series, field, {
      at: band,
      label: band,
      format,
      y,
      width: HALF,
      x: {
        type: "ordinal",
        scale: { domain: AGES.map(ageBand) },
        axis: { title: "Age", labelAngle: HALF < 400 ? -40 : 0 },
      },
    }),
    reason: whyEmpty(rows, "This survey does not give these figures; see Data quality."),
    tables: [
      table(
        ["Group", ...AGES.map(ageBand)],
        series.map((each) => [each.name, ...each.rows.map((row) => shown(row, field, format))]),
      ),
    ],
    notes: notesOf(rows, (row) => `${groupName(row)} ${band(row)}`),
  });
}

const MEASURES = [
  ["breastfeeding", "Breastfeeding"],
  ["insusceptibility", "Insusceptible (amenorrhoeic or abstaining)"],
  ["amenorrhoea", "Amenorrhoeic"],
  ["abstinence", "Abstaining"],
];

function postpartumFigure({ survey_id, group }) {
  const where = { survey_id, ...keyOf(group) };
  const durations = select("durations", where);
  const covered = new Map(durations.map((row) => [row.measure, row.months_covered]));
  const curves = select("curves", where).filter(
    (row) => row.month_start < covered.get(row.measure),
  );
  const series = MEASURES.map(([measure, name], i) => ({
    ...SERIES[i],
    name,
    rows: curves.filter((row) => row.measure === measure),
  })).filter((each) => each.rows.length);
  const months = (start) => `${start}–${start + 1}`;
  const measure = (row) => sentenceCase(row.measure);
  const lead = ["insusceptibility", "amenorrhoea", "breastfeeding"]
    .map((name) => durations.find((row) => row.measure === name))
    .find((row) => has(row, "median_months"));
  const state = {
    insusceptibility: "Protection from pregnancy",
    amenorrhoea: "Amenorrhoea",
    breastfeeding: "Breastfeeding",
  };
  return figure("postpartum", {
    title: about(
      group,
      lead
        ? `${state[lead.measure]} lasts a median of ${shown(lead, "median_months", tenths)} months after a birth`
        : "The months after a birth",
    ),
    subtitle: "The share of recent births for which each state still held at the interview.",
    keys: series,
    chart: lineChart(series, "share", {
      at: (row) => row.midpoint_months ?? row.month_start,
      label: (row) => `months ${months(row.month_start)}`,
      format: percent,
      x: {
        type: "quantitative",
        scale: { domain: [0, 36], nice: false },
        axis: {
          title: "Months since the birth",
          values: [0, 6, 12, 18, 24, 30, 36],
          tickCount: 12,
          grid: false,
        },
      },
      y: { scale: { domain: [0, 1] }, axis: { title: "Share of births", format: "%" } },
    }),
    reason: whyEmpty(curves, "This survey does not give these curves; see Data quality."),
    tables: curves.length
      ? [
          tableOf("Duration", durations, measure, [
            ["Median months", "median_months", tenths],
            ["Mean months", "mean_months", tenths],
            ["Months observed", "months_covered", whole],
          ]),
          table(
            ["Months since the birth", ...namesOf(series)],
            unique(curves.map((row) => row.month_start))
              .sort((a, b) => a - b)
              .map((start) => [
                months(start),
                ...series.map((each) =>
                  shown(
                    each.rows.find((row) => row.month_start === start),
                    "share",
                    percent,
                  ),
                ),
              ]),
          ),
        ]
      : [],
    notes: notesOf(durations, measure),
  });
}
