// The change in the TFR between two surveys, by determinant.

function changeTitle([from, to], total, parts) {
  if (!has(total, "change")) return "The change in fertility, by determinant";
  const period =
    from.year === to.year
      ? `from ${from.survey_id} to ${to.survey_id}`
      : `from ${from.year} to ${to.year}`;
  if (!total.exceeds_sampling_error) {
    const verdict =
      total.exceeds_sampling_error === false ? ", which is within sampling error" : "";
    return `Fertility changed by ${shown(total, "change", signed)} births per woman${toAge(total)} ${period}${verdict}`;
  }
  const top = mainCause({ total, parts });
  const cause = !top
    ? ""
    : top.determinant === "residual"
      ? "; the largest part is unexplained"
      : `; the largest part came from ${top.name.toLowerCase()}`;
  const size = shown(total, "change", (change) => hundredths(Math.abs(change)));
  return `Fertility ${total.change < 0 ? "fell" : "rose"} by ${size} births per woman${toAge(total)} ${period}${cause}`;
}

function waterfallFigure(view, variant) {
  const { group, ends } = view;
  const { total, parts } = changeOf(view, variant);
  const keys = [
    { name: "Observed TFR", colour: COLOUR.ink, shape: "circle" },
    { name: "Lowers fertility", colour: COLOUR.blue },
    { name: "Raises fertility", colour: COLOUR.orange },
  ];
  const complete =
    has(total, "change") && parts.length > 0 && parts.every((row) => has(row, "contribution"));
  const [fromName, toName] = ends.map((round) => `TFR, ${round.survey_id}`);
  return figure("waterfall", {
    title: about(group, changeTitle(ends, total, parts)),
    subtitle: `The change in the observed TFR${toAge(total)}, split among the determinants, with 95% intervals.`,
    keys,
    chart: complete && waterfallChart([fromName, toName], total, parts),
    reason: total
      ? whyEmpty([total], "The change cannot be split.")
      : "One of the two surveys does not have this group.",
    tables: total
      ? [
          table(
            ["Part", "Births per woman", "Beyond sampling error"],
            [
              [fromName, shown(total, "from_value", hundredths), ""],
              ...parts.map((row) => [
                row.name,
                withLimits(row, "contribution", signed),
                beyondError(row),
              ]),
              ["Whole change", withLimits(total, "change", signed), beyondError(total)],
              [toName, shown(total, "to_value", hundredths), ""],
            ],
          ),
        ]
      : [],
    source: surveySource(ends, variant),
    notes: [
      measureNote(view, variant),
      ...notesOf(parts, (row) => row.name),
      group.abortion_basis === "assumed" &&
        parts.some((row) => row.determinant === "abortion" && row.contribution === 0) &&
        "Abortion is not measured, so any change in it is part of what is unexplained.",
    ],
  });
}

function waterfallChart([fromName, toName], total, parts) {
  let level = total.from_value;
  // The two TFRs are points, not bars, so that the axis need not start at zero.
  const ends = [
    [fromName, "from_value"],
    [toName, "to_value"],
  ].map(([name, field]) => ({
    name,
    from: total[field],
    to: total[field],
    text: shown(total, field, hundredths),
    colour: COLOUR.ink,
    fill: hollowIfSmall(total, COLOUR.ink),
    shape: "circle",
  }));
  const steps = parts.map((row) => ({
    name: row.name,
    from: level,
    lower: level + (row.contribution_lower ?? row.contribution),
    upper: level + (row.contribution_upper ?? row.contribution),
    to: (level += row.contribution),
    colour: row.contribution < 0 ? COLOUR.blue : COLOUR.orange,
    text: shown(row, "contribution", signed),
    tip: `${row.name}: ${withLimits(row, "contribution", signed)}`,
  }));
  const bars = [ends[0], ...steps, ends[1]].map((bar, i, all) => ({
    ...bar,
    next: (all[i + 1] ?? bar).name,
    edge: Math.max(bar.from, bar.to, bar.upper ?? 0),
  }));
  const x = { axis: { title: "Births per woman" }, scale: { zero: false, padding: 60 } };
  return rowChart(namesOf(bars), [
    {
      layers: (y) => [
        layer(
          bars,
          { type: "rule", color: COLOUR.grey, strokeDash: [2, 2] },
          { y, y2: { field: "next" }, x: amount("to", x) },
        ),
        layer(
          steps,
          { type: "bar", height: { band: 0.7 } },
          { y, x: amount("from"), x2: { field: "to" }, color: given("colour") },
        ),
        layer(
          steps,
          { type: "rule", color: COLOUR.ink, strokeWidth: 1.5 },
          { y, x: amount("lower"), x2: { field: "upper" } },
        ),
        points(ends, { y, x: amount("to") }, 150),
        layer(
          bars,
          { type: "text", align: "left", dx: 12, fontWeight: 600 },
          { y, x: amount("edge"), text: { field: "text" } },
        ),
      ],
    },
  ]);
}
