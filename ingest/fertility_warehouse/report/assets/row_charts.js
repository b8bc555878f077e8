// Charts with a row for each name: bars, and points with intervals.

/**
 * Panels side by side, or on a phone one above another, with one named row each for `names`. A panel has an optional `title`, and
 * `layers(y)`, whose data give their row's `name`.
 */
function rowChart(names, panels, { width = FULL, step = names.length > 12 ? 24 : 34 } = {}) {
  const margin = Math.min(0.4 * width, 260, 14 + 7 * Math.max(...names.map((name) => name.length)));
  const gap = 36;
  // A name that does not fit is broken at a space, if the rows have room for two lines.
  const fits = step < 22 ? 999 : Math.floor((margin - 8) / 7);
  const isLong = `test(regexp('^(?=.{${fits + 1}}).{1,${fits}} '), datum.value)`;
  const broken = `split(replace(datum.value, regexp('^(.{1,${fits}}) '), '$1\\n'), '\\n')`;
  const axis = {
    title: null,
    labelExpr: `${isLong} ? ${broken} : datum.value`,
    labelOffset: { expr: `${isLong} ? -6 : 0` },
    labelLineHeight: 12,
    labelLimit: margin - 8,
    minExtent: margin,
    maxExtent: margin,
    labelFontSize: 13,
    labelColor: COLOUR.ink,
  };
  const across = (width - margin) / panels.length > 120 ? panels.length : 1;
  return {
    spacing: across > 1 ? gap : 16,
    [across > 1 ? "hconcat" : "vconcat"]: panels.map(({ title, layers }, i) => ({
      title,
      width: (width - margin - 28 - gap * (across - 1)) / across,
      height: step * names.length,
      layer: layers({
        field: "name",
        type: "nominal",
        scale: { domain: names },
        axis: i && across > 1 ? null : axis,
      }),
    })),
  };
}

/** Bars in `parts` (a name, field and colour), stacked along each row, with an optional text at the end. */
function stackedBars(y, rows, parts, { format, axis, end, labels = true, room = 0.16 }) {
  const [bars, ends] = [[], []];
  for (const row of rows) {
    const reach = { up: 0, down: 0 };
    for (const { name, field, colour } of parts.filter((part) => has(row, part.field))) {
      const side = row[field] < 0 ? "down" : "up";
      const text = shown(row, field, format);
      const [from, to] = [reach[side], (reach[side] += row[field])];
      const ink = [COLOUR.ink, COLOUR.blue].includes(colour) ? "white" : "#10202f";
      bars.push({
        name: row.name,
        from,
        to,
        middle: (from + to) / 2,
        colour,
        ink,
        text,
        tip: `${name}: ${text}`,
      });
    }
    if (end) ends.push({ name: row.name, to: reach.up, text: shown(row, end, format) });
  }
  const longest = Math.max(...bars.map((bar) => bar.to), 0);
  const spare = end ? Math.max(room, FULL < 456 ? 0.6 : 0) : 0;
  const domain = [Math.min(0, ...bars.map((bar) => bar.to)), longest * (1 + spare) || 1];
  const roomy = bars.filter(
    (bar) => labels && Math.abs(bar.to - bar.from) > (11 / FULL) * bar.text.length * longest,
  );
  return [
    layer(
      bars,
      { type: "bar", height: { band: 0.76 }, stroke: "white", strokeWidth: 1 },
      {
        y,
        x: amount("from", { axis, scale: { domain, nice: false } }),
        x2: { field: "to" },
        color: given("colour"),
      },
    ),
    roomy.length &&
      layer(roomy, "text", {
        y,
        x: amount("middle"),
        text: { field: "text" },
        color: given("ink"),
      }),
    end &&
      layer(
        ends,
        { type: "text", align: "left", dx: 5 },
        { y, x: amount("to"), text: { field: "text" } },
      ),
  ].filter(Boolean);
}

/** A point for `field` in each row, on the line of its 95% interval. */
function intervals(y, rows, field, { format, colour, shape = "circle", offset = 0, x, labels }) {
  const values = rows
    .filter((row) => has(row, field))
    .map((row) => ({
      name: row.name,
      value: row[field],
      colour,
      shape,
      fill: hollowIfSmall(row, colour),
      lower: row[`${field}_lower`] ?? row[field],
      upper: row[`${field}_upper`] ?? row[field],
      text: shown(row, field, format),
      tip: `${row.label ?? groupName(row)}: ${withLimits(row, field, format)}`,
    }));
  if (!values.length) return [];
  const dots = points(values, { y, x: amount("value", x) });
  dots.mark.yOffset = offset;
  return [
    layer(
      values,
      { type: "rule", strokeWidth: 2, color: colour, yOffset: offset },
      { y, x: amount("lower", x), x2: { field: "upper" } },
    ),
    dots,
    labels &&
      layer(
        values,
        { type: "text", align: "left", dx: 8 },
        { y, x: amount("upper", x), text: { field: "text" } },
      ),
  ].filter(Boolean);
}
