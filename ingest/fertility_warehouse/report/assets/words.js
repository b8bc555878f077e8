// Numbers and names as the reader sees them.

function decimals(digits, options = {}) {
  const format = new Intl.NumberFormat("en", {
    minimumFractionDigits: digits,
    maximumFractionDigits: digits,
    ...options,
  });
  return (value) =>
    format
      .format(value)
      .replace(/^-(?=[0.%]+$)/, "")
      .replace("-", "−");
}

const [whole, tenths, hundredths, thousandths] = [0, 1, 2, 3].map((digits) => decimals(digits));
const signed = decimals(2, { signDisplay: "exceptZero" });
const percent = decimals(1, { style: "percent" });
const perThousand = (rate) => whole(Math.round(rate * 10000) / 10);
// Inputs may be in thousands or millions, so small counts keep their decimals.
const count = (value) => (value && Math.abs(value) < 10 ? hundredths : whole)(value);
const plural = (n, one, many = `${one}s`) => `${whole(n)} ${n === 1 ? one : many}`;

/** A figure as DHS prints it. */
function shown(row, field, format) {
  if (row?.reliability === "suppress") return "*";
  if (!has(row, field)) return "–";
  return row.reliability === "caution" ? `[${format(row[field])}]` : format(row[field]);
}

function limits(row, field, format) {
  const [lower, upper] = [row?.[`${field}_lower`], row?.[`${field}_upper`]];
  return (lower ?? upper ?? null) === null || lower === upper
    ? ""
    : `(${format(lower)} to ${format(upper)})`;
}

const beyondError = (row) =>
  row.reliability === "suppress"
    ? "*"
    : ({ true: "Yes", false: "No" }[row.exceeds_sampling_error] ?? "–");

const withLimits = (row, field, format) =>
  `${shown(row, field, format)} ${limits(row, field, format)}`.trim();
const sentenceCase = (name) => name.charAt(0).toUpperCase() + name.slice(1).replaceAll("_", " ");
const dashed = (label) => label.replace(/(\d)-(?=\d)/g, "$1–");
const ageBand = (start) => `${start}–${start + 4}`;
// A survey of women under 45 gives a TFR that stops there.
const stopsShort = (row) => (row?.last_age ?? 49) < 49;
const toAge = (row) => (stopsShort(row) ? ` to age ${row.last_age}` : "");

function groupName(row) {
  if (row.dimension === "total") return "All women";
  return row.category === "All women" ? `All women (${row.dimension})` : row.category;
}

/** A name on an axis, marked like its figures. */
function marked(name, row) {
  if (row?.reliability === "suppress") return `${name} *`;
  return row?.reliability === "caution" ? `[${name}]` : name;
}

/** The row with the greatest value, unless another would print the same. */
function clearlyGreatest(rows, field, format) {
  const [first, second] = ranked(rows, field);
  return first && !(second && format(second[field]) === format(first[field])) ? first : undefined;
}

/** "from 3.5 (Urban) to 5.7 (Rural)", or nothing where the groups show no range. */
function range(rows, field, format) {
  const groups = rows.filter((row) => row.dimension !== "total");
  const order = ranked(groups, field);
  const [most, least] = [order[0], order.at(-1)];
  if (!most || format(most[field]) === format(least[field])) return "";
  const end = (row) => `${shown(row, field, format)} (${groupName(row)})`;
  return `from ${end(least)} to ${end(most)}${order.length < groups.length ? " among the groups shown" : ""}`;
}

/** A title about one group says which, unless it is all women. */
const about = (group, title) =>
  group.dimension === "total" ? title : `${groupName(group)}: ${title}`;

/** Each sentence of the rows' notes once, with the rows that it is about unless it is about all. */
function notesOf(rows, name = groupName, noteOf = (row) => row.note, lead = "") {
  const visible = rows.filter((row) => row.reliability !== "suppress");
  const everyone = unique(visible.map(name));
  const sentences = new Map();
  for (const row of visible) {
    for (const sentence of (noteOf(row) || undefined)?.split(/(?<=\.) (?=[A-Z])/) ?? []) {
      sentences.set(sentence, (sentences.get(sentence) ?? new Set()).add(name(row)));
    }
  }
  const lines = new Map();
  for (const [sentence, [...names]] of sentences) {
    const listed =
      names.slice(0, 8).join(", ") + (names.length > 8 ? ` and ${names.length - 8} more` : "");
    const prefix = names.length === everyone.length && !lead ? "" : `${lead}${listed}: `;
    lines.set(prefix, [...(lines.get(prefix) ?? []), sentence]);
  }
  return [...lines].map(
    ([prefix, line]) => prefix + line.join(" ").replace(/\b(mean|median)_\w+/g, measureName),
  );
}

const measureName = (measure) =>
  measure.replace("_24_months", " over 24 months").replaceAll("_", " ");
const postpartumNotes = (rows, name) =>
  notesOf(
    rows,
    name,
    (row) => has(row, "ci") && `The postpartum measure is ${measureName(row.ppi_measure)}.`,
  );
