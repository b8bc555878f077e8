// Charts with a line for each group, measure or projection.

/** A style for each of `items`. When colours run out, only `chosen` keeps one. */
function styled(items, name, chosen, isReference = () => false) {
  const others = items.filter((item) => !isReference(item));
  return items.map((item) => {
    const base = { item, name: name(item) };
    if (isReference(item))
      return { ...base, colour: COLOUR.ink, shape: "cross", dashed: others.length > 0 };
    if (others.length <= SERIES.length) return { ...base, ...SERIES[others.indexOf(item)] };
    return item === chosen
      ? { ...base, ...SERIES[0] }
      : { ...base, colour: COLOUR.pale, faint: true };
  });
}

const styledGroups = ({ groups, group }) =>
  styled(groups, groupName, group, (each) => each.dimension === "total");

function seriesKeys(series, rest = "Other groups: choose one above") {
  const keys = series.filter((each) => !each.faint);
  return keys.length < series.length ? [...keys, { name: rest, colour: COLOUR.pale }] : keys;
}

/** A line for each of `series`, a style with `rows`. It breaks at a row that has no value. */
function lineChart(
  series,
  field,
  { at, label, format, x, y, width = FULL, height = 250, dots = true },
) {
  const values = [...series]
    .sort((a, b) => !a.faint - !b.faint)
    .flatMap((each, line) =>
      each.rows.map((row) => ({
        line,
        at: at(row),
        value: row[field],
        lower: row[`${field}_lower`],
        upper: row[`${field}_upper`],
        colour: each.colour,
        shape: each.shape,
        fill: hollowIfSmall(row, each.colour),
        faint: each.faint,
        dash: each.dashed ? [5, 3] : [1, 0],
        tip: `${each.name}, ${label(row)}: ${withLimits(row, field, format)}`,
      })),
    );
  const plotted = values.filter((row) => has(row, "value"));
  if (!plotted.length) return undefined;
  const place = { x: { field: "at", ...x }, y: amount("value", y) };
  const marks = plotted.filter((row) => !row.faint);
  const spread = marks.filter((row) => has(row, "lower"));
  const lines = unique(values.map((row) => Boolean(row.faint))).map((faint) =>
    layer(
      values.filter((row) => Boolean(row.faint) === faint),
      { type: "line", strokeWidth: faint ? 1.2 : 2 },
      { ...place, detail: { field: "line" }, color: given("colour"), strokeDash: given("dash") },
    ),
  );
  return fitted(
    width,
    height,
    [
      ...lines,
      spread.length &&
        layer(
          spread,
          { type: "rule", strokeWidth: 1.5, opacity: 0.6 },
          { x: place.x, y: amount("lower", y), y2: { field: "upper" }, color: given("colour") },
        ),
      marks.length && points(dots === true ? marks : marks.filter(dots), place, 42),
    ].filter(Boolean),
  );
}

const YEARS = {
  type: "quantitative",
  scale: { zero: false, nice: false, padding: 16 },
  axis: {
    title: null,
    labelExpr: "datum.value % 1 ? '' : format(datum.value, 'd')",
    tickMinStep: 1,
    grid: false,
  },
};
