// The datasets that packing.py wrote: columns of cells, with each text stored once.

async function unpack(name) {
  const holder = document.getElementById(name);
  if (!holder) return {};
  const binary = atob(holder.textContent);
  const bytes = new Uint8Array(binary.length).map((_, i) => binary.charCodeAt(i));
  const stream = new Blob([bytes]).stream().pipeThrough(new DecompressionStream("gzip"));
  const part = await new Response(stream).json();
  Object.values(part).forEach(restoreNumbers);
  return part;
}

/** Undoes what `_encode` of packing.py does to fractions and their limits. */
function restoreNumbers(dataset) {
  const restore = ([name, { cells, scale, around }]) => {
    const [estimates, distances] = [around, `${around}_lower`].map((each) => dataset[each]?.cells);
    const whole = (cell, i) => {
      if (!around) return cell;
      return name.endsWith("_lower") ? estimates[i] - cell : estimates[i] + distances[i] + cell;
    };
    return [
      name,
      { cells: cells.map((cell, i) => (cell === null ? null : whole(cell, i) / scale)) },
    ];
  };
  const fractions = Object.entries(dataset).filter(([, column]) => column.scale);
  Object.assign(dataset, Object.fromEntries(fractions.map(restore)));
}

let openParts = new Map([["common", await unpack("common")]]);

/** Makes these parts, and no other survey's, the ones that `select` reads. */
async function useParts(names) {
  const entry = async (name) => [name, openParts.get(name) ?? (await unpack(name))];
  openParts = new Map(await Promise.all(["common", ...names].map(entry)));
}

/** The rows of a dataset, in the open parts, whose columns equal those of `where`. */
const select = (name, where = {}) =>
  [...openParts.values()].flatMap((part) => (part[name] ? rowsOf(part[name], where) : []));

function rowsOf(dataset, where) {
  const columns = Object.entries(dataset);
  const tests = [];
  for (const [column, value] of Object.entries(where)) {
    const { texts, cells } = dataset[column];
    if (texts && value !== null && !texts.includes(value)) return [];
    tests.push([cells, texts && value !== null ? texts.indexOf(value) : value]);
  }
  const rows = [];
  for (let i = 0; i < columns[0][1].cells.length; i++) {
    if (!tests.every(([cells, wanted]) => cells[i] === wanted)) continue;
    const row = {};
    for (const [column, { texts, cells }] of columns) {
      row[column] = texts && cells[i] !== null ? texts[cells[i]] : cells[i];
    }
    rows.push(row);
  }
  return rows;
}

/** The rows of all women, then those of one breakdown. */
function withTotal(name, dimension, where) {
  return unique(["total", dimension]).flatMap((each) =>
    select(name, { ...where, dimension: each }),
  );
}

const unique = (values) => [...new Set(values)];
const has = (row, field) => (row?.[field] ?? null) !== null;
const ranked = (rows, field) =>
  rows.filter((row) => has(row, field)).sort((a, b) => b[field] - a[field]);

// Surveys spell a category in different ways; the marts also match it without case or accents.
const groupKey = (row) =>
  `${row.dimension}:${row.category
    .normalize("NFD")
    .replace(/[\u0300-\u036f]/g, "")
    .toLowerCase()}`;
const isGroup = (group) => (row) =>
  row.dimension === group.dimension && row.category === group.category;
const keyOf = ({ dimension, category }) => ({ dimension, category });
