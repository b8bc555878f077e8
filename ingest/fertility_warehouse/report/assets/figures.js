// The page's elements. Text is only ever appended as text, so a label cannot become markup.

function element(tag, attributes = {}, ...children) {
  const node = document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) node.setAttribute(name, value);
  node.append(...children.flat().filter(Boolean));
  return node;
}

const absent = (reason) => element("p", { class: "absent" }, reason);

// More columns than this do not fit on A4, so they continue below.
const MOST_COLUMNS = 8;

/** `rows` are arrays of texts, each starting with the row's heading. Its CSV may hold `fuller` rows. */
function table(headings, rows, kind = "numbers", fuller = rows) {
  const cell = (text) => {
    const [, figure, interval] = text.match(/^(\S+ )(\(\S+ to \S+\))$/) ?? [null, text];
    return element("td", {}, figure, interval && element("small", {}, interval));
  };
  const count = Math.max(1, Math.ceil((headings.length - 1) / MOST_COLUMNS));
  const size = Math.ceil((headings.length - 1) / count);
  const block = (_, i) => {
    const own = (texts) => texts.slice(1 + i * size, 1 + (i + 1) * size);
    const heading = (text) => element("th", { scope: "col" }, text);
    const line = (texts) =>
      element("tr", {}, element("th", { scope: "row" }, texts[0]), own(texts).map(cell));
    return element(
      "table",
      { class: kind },
      element("thead", {}, element("tr", {}, [headings[0], ...own(headings)].map(heading))),
      element("tbody", {}, rows.map(line)),
    );
  };
  const name = `Table by ${headings[0]}`;
  return element(
    "div",
    { class: "table" },
    element(
      "div",
      { class: "scroll", tabindex: 0, role: "group", "aria-label": name },
      Array.from({ length: count }, block),
    ),
    element("div", { class: "actions" }, csvButton(headings, fuller, kind === "numbers", name)),
  );
}

/** A table from `columns`, each a heading, a field and a format. Limits are shown where there are any. */
function tableOf(corner, rows, name, columns) {
  return table(
    [corner, ...columns.map(([heading]) => heading)],
    rows.map((row) => [
      name(row),
      ...columns.map(([, field, format]) => withLimits(row, field, format)),
    ]),
  );
}

function legend(entries) {
  return element(
    "ul",
    { class: "legend" },
    entries.map(({ name, colour, shape = "square" }) =>
      element("li", {}, element("i", { class: shape, style: `background: ${colour}` }), name),
    ),
  );
}

const openTables = new Map();

/**
 * A titled chart with its tables, notes and source, all to download. With no `chart`, it gives
 * `reason` instead, or else is just its tables.
 * `menus` choose what it shows; `open` shows its tables at first.
 */
function figure(id, { title, subtitle, keys = [], chart, reason, tables = [], ...rest }) {
  const { notes = [], half = false, source = sectionSource, menus = [], open = false } = rest;
  const isTable = !chart && !reason;
  const details = element("details", {}, element("summary", {}, "Table and CSV"), tables);
  details.open = openTables.get(id) ?? open;
  details.addEventListener("toggle", () => openTables.set(id, details.open));
  const cells = [...details.querySelectorAll("td")].map((cell) => cell.textContent);
  const lines = [
    ...unique(notes),
    cells.some((text) => /^\[[^\]]*\d%?\]/.test(text)) &&
      "Brackets and hollow points mark small samples.",
    cells.includes("*") && "* Withheld: the sample is too small.",
    `Source: ${source.text}`,
  ].filter(Boolean);
  const shownKeys = keys.length > 1 ? keys : [];
  const node = element(
    "figure",
    { id, class: half ? "half" : "" },
    element(
      "figcaption",
      {},
      source.warning && element("strong", { class: "simulated" }, source.warning),
      element("h3", {}, title),
      subtitle && element("p", {}, subtitle),
      menus.length > 0 && controls(...menus),
    ),
    element(
      "div",
      { class: "picture" },
      chart
        ? [shownKeys.length > 0 && legend(shownKeys), draw(chart, title, id)]
        : isTable
          ? tables
          : absent(reason),
    ),
    element(
      "div",
      { class: "below" },
      element(
        "ul",
        { class: "notes" },
        lines.map((line) => element("li", {}, line)),
      ),
      Boolean(chart) && element("div", { class: "actions" }, pictureButtons(title)),
      !isTable && tables.some(Boolean) && details,
    ),
  );
  captions.set(node, { id, title, subtitle, keys: shownKeys, notes: lines, source });
  return node;
}

/** Why a figure has nothing to draw. */
function whyEmpty(rows, lacking) {
  const small = rows.length > 0 && rows.every((row) => row.reliability === "suppress");
  return small ? "The sample is too small to show." : lacking;
}

function tiles(entries) {
  return element(
    "dl",
    { class: "tiles" },
    entries.map(([name, value, detail]) =>
      element(
        "div",
        {},
        element("dt", {}, name),
        element("dd", {}, element("b", {}, value), detail),
      ),
    ),
  );
}
