// The look of the charts, and their drawing. Labels travel as data, never in an expression.

// Okabe and Ito's palette, which colour-blind readers can tell apart; lines differ in shape as well.
const COLOUR = {
  blue: "#0072b2",
  orange: "#e69f00",
  green: "#009e73",
  pink: "#cc79a7",
  sky: "#56b4e9",
  red: "#d55e00",
  ink: "#1b2f45",
  grey: "#8a94a0",
  pale: "#cbd2da",
};
const SERIES = [
  ["blue", "circle"],
  ["orange", "square"],
  ["green", "triangle-up"],
  ["pink", "diamond"],
  ["sky", "triangle-down"],
  ["red", "triangle-right"],
].map(([colour, shape]) => ({ colour: COLOUR[colour], shape }));

// The widths of a chart that has a row to itself, and of one that shares it.
let FULL, HALF;

/** Sets those widths as screen.css lays out this window. True if they have changed. */
function measureWindow() {
  const [before, width] = [FULL, document.documentElement.clientWidth];
  [FULL, HALF] = width > 820 ? [984, 456] : Array(2).fill(Math.max(240, width - 50));
  return FULL !== before;
}

const THEME = {
  font: getComputedStyle(document.body).fontFamily,
  background: null,
  padding: { left: 0, right: 16, top: 6, bottom: 2 },
  view: { stroke: null },
  axis: {
    labelFontSize: 12,
    labelColor: "#4a5663",
    titleFontSize: 12,
    titleFontWeight: 400,
    titleColor: "#4a5663",
    titlePadding: 8,
    gridColor: "#e8ebef",
    domain: false,
    ticks: false,
    labelPadding: 6,
    tickCount: 7,
    labelFlush: false,
  },
  axisX: { labelSeparation: 6 },
  title: {
    fontSize: 13,
    fontWeight: 600,
    color: COLOUR.ink,
    anchor: "start",
    frame: "group",
    offset: 8,
  },
  text: { fontSize: 12, color: COLOUR.ink },
};

const views = new Map();
const undrawn = new Map();
const heights = new Map();

/** A holder that `settle` fills. Until then it is as high as the last of that `id`, so nothing jumps. */
function draw(spec, title, id = title) {
  const holder = element("div", { class: "chart", role: "img", "aria-label": title });
  holder.style.minHeight = `${heights.get(id) ?? 0}px`;
  undrawn.set(holder, { spec, id });
  return holder;
}

/** Draws the charts, the nearest to the reader first, and frees those that have left the page. */
async function settle() {
  const options = {
    actions: false,
    renderer: "svg",
    mode: "vega-lite",
    config: THEME,
    tooltip: { theme: "light" },
  };
  const distance = (holder) => Math.abs(holder.getBoundingClientRect().top - innerHeight / 3);
  for (const holder of [...undrawn.keys()].sort((a, b) => distance(a) - distance(b))) {
    const { spec, id } = undrawn.get(holder);
    undrawn.delete(holder);
    if (!holder.isConnected) continue;
    views.set(holder, await vegaEmbed(holder, spec, options));
    holder.style.minHeight = "";
    heights.set(id, holder.offsetHeight);
    // Lets the browser paint, and take the reader's next choice.
    await new Promise((resolve) => setTimeout(resolve));
  }
  for (const [holder, view] of views) {
    if (holder.isConnected) continue;
    view.finalize();
    views.delete(holder);
  }
}

const amount = (field, rest = {}) => ({ field, type: "quantitative", ...rest });
const given = (field) => ({ field, type: "nominal", scale: null });
const layer = (values, mark, encoding) => ({
  data: { values },
  mark,
  encoding: values.some((row) => row.tip) ? { tooltip: { field: "tip" }, ...encoding } : encoding,
});
const fitted = (width, height, layers) => ({
  width,
  height,
  autosize: { type: "fit-x", contains: "padding" },
  layer: layers,
});
const hollowIfSmall = (row, colour) => (row?.reliability === "caution" ? "white" : colour);

/** Points with `colour`, `fill` and `shape` of their own. */
const points = (values, encoding, size = 60) =>
  layer(
    values,
    { type: "point", size, opacity: 1, strokeWidth: 1.6 },
    { ...encoding, stroke: given("colour"), fill: given("fill"), shape: given("shape") },
  );
