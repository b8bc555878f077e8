// Saves a table as CSV. The files are made in the browser, from what the page shows.

// Each figure's id, title, subtitle, keys, notes and source.
const captions = new WeakMap();

/** A button that saves what `make(caption, node)` gives for the figure that holds it. */
function downloadButton(format, label, make) {
  const button = element(
    "button",
    { type: "button", "data-format": format, "aria-label": `Download ${format}: ${label}` },
    `Download ${format}`,
  );
  button.addEventListener("click", async () => {
    const node = button.closest("figure");
    const caption = captions.get(node);
    const place = [...node.querySelectorAll(`[data-format=${format}]`)].indexOf(button);
    const { name, warning } = caption.source;
    const stem = [warning && "simulated", name, caption.id, place && place + 1].filter(Boolean);
    const link = element("a", {
      href: URL.createObjectURL(await make(caption, node)),
      download: `${stem.join("-").replace(/[^\p{L}\p{N}_-]+/gu, "_")}.${format.toLowerCase()}`,
    });
    link.click();
    setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
  });
  return button;
}

const csvButton = (headings, rows, areNumbers, label) =>
  downloadButton("CSV", label, (caption) => {
    // Excel needs the byte-order mark to read accents.
    const text = `\ufeff${csvLines(headings, rows, areNumbers, caption).join("\r\n")}\r\n`;
    return new Blob([text], { type: "text/csv;charset=utf-8" });
  });

/** The headings come first, so that any program reads the table. Its title and notes follow it. */
function csvLines([corner, ...headings], rows, areNumbers, { title, subtitle, notes, source }) {
  const columns = [
    [source.warning ? `${corner} (simulated data)` : corner, ...rows.map(([name]) => name)].map(
      csvText,
    ),
    ...headings.flatMap((heading, i) => {
      const texts = rows.map((row) => row[i + 1]);
      return areNumbers ? csvFigures(heading, texts) : [[heading, ...texts].map(csvText)];
    }),
  ];
  return [
    ...columns[0].map((_, line) => columns.map((column) => column[line]).join(",")),
    "",
    ...[source.warning, title, subtitle, ...notes].filter(Boolean).map(csvText),
  ];
}

/**
 * Text that a spreadsheet leaves as it is. As in `fertility export`, an apostrophe stops a formula.
 * It also stops 007 or 1/2 from becoming a number or a date, and the range 1-2 takes a dash.
 */
function csvText(text) {
  const plain = text.replace(/^(\d+)-(\d+)$/, "$1–$2");
  const isAtRisk = /^(\s*[=+@-]|[\t\r]|0\d+$|\d+([-/:.]\d+){2}$|\d+[/:]\d+$|\d+e\d+$)/i.test(plain);
  return `"${isAtRisk ? "'" : ""}${plain.replaceAll('"', '""')}"`;
}

// What `withLimits` writes: a figure, in brackets if its sample is small, and perhaps its interval.
const FIGURE = /^(\[?)([−+]?[\d,.]+%?)\]?(?: \((\S+) to (\S+)\))?$/;

/** A column of figures as plain numbers, with columns for its limits and its marks if it has any. */
function csvFigures(heading, texts) {
  const found = texts.map((text) => text.match(FIGURE));
  const arePercent = found.some(Boolean) && found.every((each) => !each || each[2].endsWith("%"));
  const number = (text = "") => text.replace("−", "-").replace(arePercent ? /[+,%]/g : /[+,]/g, "");
  const other = (text) => (["*", "–", ""].includes(text) ? "" : csvText(text));
  const mark = (text, i) => (text === "*" ? "withheld" : found[i]?.[1] ? "small sample" : "");
  const name = arePercent ? `${heading} (%)` : heading;
  return [
    [name, texts.map((text, i) => (found[i] ? number(found[i][2]) : other(text)))],
    [`${name}: lower 95%`, found.map((each) => number(each?.[3]))],
    [`${name}: upper 95%`, found.map((each) => number(each?.[4]))],
    [`${heading}: sample`, texts.map(mark)],
  ]
    .filter(([, cells], i) => i === 0 || cells.some(Boolean))
    .map(([title, cells]) => [csvText(title), ...cells]);
}
