// The page's elements. Text is only ever appended as text, so a label cannot become markup.

function element(tag, attributes = {}, ...children) {
  const node = document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) node.setAttribute(name, value);
  node.append(...children.flat().filter((child) => child || child === 0));
  return node;
}

const absent = (reason) => element("p", { class: "absent" }, reason);

/** `rows` are arrays of texts, each starting with the row's heading. */
function table(headings, rows, kind = "numbers") {
  const cell = (text) => {
    const [, figure, interval] = text.match(/^(\S+ )(\(\S+ to \S+\))$/) ?? [null, text];
    return element("td", {}, figure, interval && element("small", {}, interval));
  };
  const line = ([name, ...cells]) =>
    element("tr", {}, element("th", { scope: "row" }, name), cells.map(cell));
  return element(
    "div",
    { class: "scroll" },
    element(
      "table",
      { class: kind },
      element(
        "thead",
        {},
        element(
          "tr",
          {},
          headings.map((text) => element("th", { scope: "col" }, text)),
        ),
      ),
      element("tbody", {}, rows.map(line)),
    ),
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

const openTables = new Set();

/** A titled chart with its table and notes. With no `chart`, it gives `reason` instead. */
function figure(
  id,
  { title, subtitle, keys = [], chart, reason, tables = [], notes = [], half = false },
) {
  const details = element("details", {}, element("summary", {}, "Table"), tables);
  details.open = openTables.has(id);
  details.addEventListener("toggle", () =>
    details.open ? openTables.add(id) : openTables.delete(id),
  );
  const marks = details.textContent;
  const lines = [
    ...notes,
    /\[[^\]]*\d%?\]/.test(marks) && "Brackets and hollow points mark small samples.",
    [...details.querySelectorAll("td")].some((cell) => cell.textContent === "*") &&
      "* Withheld: the sample is too small.",
  ].filter(Boolean);
  return element(
    "figure",
    { id, class: half ? "half" : "" },
    element("figcaption", {}, element("h3", {}, title), element("p", {}, subtitle)),
    element(
      "div",
      { class: "picture" },
      chart ? [keys.length > 1 && legend(keys), draw(chart, title)] : absent(reason),
    ),
    element(
      "div",
      {},
      element(
        "ul",
        { class: "notes" },
        lines.map((line) => element("li", {}, line)),
      ),
      tables.length > 0 && details,
    ),
  );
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
