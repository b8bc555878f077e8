// Where a figure comes from, and whether that is made up.

const MADE_UP = {
  XA: { place: "Imaginaria", warning: "Simulated data: Imaginaria is not a real country" },
  ZZ: {
    place: "DHS's model country",
    warning: "Simulated data: DHS's model survey is of no real country",
  },
};
const UN_SOURCE = "United Nations, World Population Prospects 2024";

const placeOf = (survey) => MADE_UP[survey.simulated]?.place ?? survey.place;
const withArticle = (place) =>
  /^(United|State of|Bahamas|Comoros|Gambia|Maldives|Netherlands|Philippines)|Republic|Federation|Islands/.test(
    place.replace(/ \(.*/, ""),
  )
    ? `the ${place}`
    : place;
const listOf = (names) => new Intl.ListFormat("en-GB").format(names);

/** "Peru DHS 2012 (PE2012DHS)". */
function surveyTitle(survey) {
  const programme = /^[A-Z]+$/.test(survey.programme) ? survey.programme : "survey";
  return [placeOf(survey), `${programme} ${survey.year} (${survey.survey_id})`]
    .filter(Boolean)
    .join(", ");
}

/** A source: its `text`, a `name` for files, and a `warning` if any of `rows` is made up. */
function sourceOf(text, name, rows) {
  const warning = MADE_UP[rows.find((row) => row?.simulated)?.simulated]?.warning;
  return { text: `${text}. Calculated with Fertility warehouse.`, name, warning };
}

function surveySource(surveys, variant) {
  const [first, last] = [surveys[0], surveys.at(-1)];
  const ids =
    surveys.length > 5
      ? `${surveys.length} surveys, ${first.survey_id} to ${last.survey_id}`
      : `surveys ${listOf(surveys.map(surveyName))}`;
  const text =
    first === last ? surveyTitle(first) : [placeOf(first), ids].filter(Boolean).join(", ");
  const name = unique([first.survey_id, last.survey_id]).join("-");
  return sourceOf(variant ? `${text}; model variant ${variant}` : text, name, surveys);
}

/** Of projection runs or cost analyses, by the field `id`. */
function inputSource(kind, rows, id, ...others) {
  const surveys = unique(rows.map((row) => row.survey_id).filter(Boolean));
  const text = `${kind}${rows.length > 1 ? "s" : ""} ${listOf(rows.map((row) => row[id]))}`;
  const start = surveys.length ? `, from ${listOf(surveys)}` : "";
  return sourceOf([text + start, ...others.filter(Boolean)].join("; "), rows[0][id], rows);
}

// The source of each figure that names none, which its section sets before it is drawn.
let sectionSource = sourceOf("The warehouse's results", "fertility", []);

function drawFrom(source) {
  sectionSource = source;
}

/** Warns above the page, and in the margin of every printed one, if a figure on it is made up. */
function warnOfSimulation() {
  const figures = [...document.querySelectorAll("main figure")];
  const warnings = figures.map((node) => captions.get(node)?.source.warning).filter(Boolean);
  const scope = warnings.length < figures.length ? " (where a figure is so marked)" : "";
  const text = warnings.length ? `${unique(warnings).join(". ")}${scope}.` : "";
  const banner = document.getElementById("simulated");
  banner.textContent = text;
  banner.hidden = !text;
  document.getElementById("page-margin").textContent =
    `@page { @top-center { content: ${JSON.stringify(text)}; } }`;
}
