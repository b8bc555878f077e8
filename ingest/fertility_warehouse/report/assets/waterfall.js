// The change in the TFR between two surveys, by determinant.

function waterfall({ survey_id, rounds, variant, group }, redraw) {
  const national = { dimension: "total", variant };
  const position = (id) => rounds.findIndex((round) => round.survey_id === id);
  const pairs = [
    ...select("tfr_change", { ...national, to_survey_id: survey_id }).sort(
      (a, b) => position(b.from_survey_id) - position(a.from_survey_id),
    ),
    ...select("tfr_change", { ...national, from_survey_id: survey_id }).sort(
      (a, b) => position(a.to_survey_id) - position(b.to_survey_id),
    ),
  ];
  if (!pairs.length) return [];
  const other = (pair) =>
    pair.to_survey_id === survey_id ? pair.from_survey_id : pair.to_survey_id;
  const [pair, menu] = choose("other", `Compare ${survey_id} with`, pairs, { key: other, redraw });
  const where = {
    from_survey_id: pair.from_survey_id,
    to_survey_id: pair.to_survey_id,
    dimension: group.dimension,
    variant,
  };
  const own = (name) => select(name, where).filter((row) => groupKey(row) === groupKey(group));
  const ends = [pair.from_survey_id, pair.to_survey_id].map((id) => rounds[position(id)]);
  return [controls(menu), waterfallFigure(group, ends, own("tfr_change")[0], own("change"))];
}

function changeTitle([from, to], total, parts) {
  if (!has(total, "change")) return "The change in fertility, by determinant";
  const period =
    from.year === to.year
      ? `from ${from.survey_id} to ${to.survey_id}`
      : `from ${from.year} to ${to.year}`;
  if (!total.exceeds_sampling_error) {
    const verdict =
      total.exceeds_sampling_error === false ? ", which is within sampling error" : "";
    return `Fertility changed by ${shown(total, "change", signed)} births per woman ${period}${verdict}`;
  }
  const pulls = parts.map((row) => ({
    ...row,
    pull: has(row, "contribution") ? row.contribution * Math.sign(total.change) : null,
  }));
  const top = pulls.every((row) => has(row, "pull")) && clearlyGreatest(pulls, "pull", hundredths);
  // A part that the notes say does not compare is never given as the cause.
  const doubtful = {
    postpartum: total.ppi_measures_differ,
    residual: total.ppi_measures_differ,
    abortion: true,
  };
  const cause =
    !top?.exceeds_sampling_error || doubtful[top.determinant]
      ? ""
      : top.determinant === "residual"
        ? "; the largest part is unexplained"
        : `; the largest part came from ${top.name.toLowerCase()}`;
  const size = shown(total, "change", (change) => hundredths(Math.abs(change)));
  return `Fertility ${total.change < 0 ? "fell" : "rose"} by ${size} births per woman ${period}${cause}`;
}

function waterfallFigure(group, ends, total, contributions) {
  const parts = contributions.map((row) => ({ ...row, name: determinantName(row) }));
  const keys = [
    { name: "Observed TFR", colour: COLOUR.ink, shape: "circle" },
    { name: "Lowers fertility", colour: COLOUR.blue },
    { name: "Raises fertility", colour: COLOUR.orange },
  ];
  const complete =
    has(total, "change") && parts.length > 0 && parts.every((row) => has(row, "contribution"));
  const verdict = (row) =>
    row.reliability === "suppress"
      ? "*"
      : ({ true: "Yes", false: "No" }[row.exceeds_sampling_error] ?? "–");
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
            ["", "Births per woman", "Beyond sampling error"],
            [
              [fromName, shown(total, "from_value", hundredths), ""],
              ...parts.map((row) => [
                row.name,
                withLimits(row, "contribution", signed),
                verdict(row),
              ]),
              ["Whole change", withLimits(total, "change", signed), verdict(total)],
              [toName, shown(total, "to_value", hundredths), ""],
            ],
          ),
        ]
      : [],
    notes: [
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
