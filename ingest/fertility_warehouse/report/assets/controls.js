// What the reader has chosen, and the menus that choose it.

const choices = new Map();

/**
 * The chosen one of `items` and its menu. A choice outlives a redraw, so it returns when it is on
 * offer again; until then `fallback` stands in.
 */
function choose(
  id,
  label,
  items,
  { key = String, name = key, fallback = items[0], heading, redraw },
) {
  const chosen = items.find((item) => key(item) === choices.get(id)) ?? fallback;
  const menu = element("select", { id: `choose-${id}` });
  const parents = new Map();
  for (const item of items) {
    const title = heading?.(item);
    if (title && !parents.has(title))
      parents.set(title, menu.appendChild(element("optgroup", { label: title })));
    const attributes = { value: key(item), ...(item === chosen && { selected: "" }) };
    (parents.get(title) ?? menu).append(element("option", attributes, name(item)));
  }
  menu.disabled = items.length < 2;
  menu.addEventListener("change", () => {
    choices.set(id, menu.value);
    redraw();
  });
  return [chosen, element("label", {}, element("span", {}, label), menu)];
}

const controls = (...menus) => element("div", { class: "controls" }, menus);

const DIMENSIONS = ["total", "residence", "region", "education", "wealth", "religion"];
const dimensionName = (dimension) => (dimension === "total" ? "None" : sentenceCase(dimension));

/** The survey, breakdown, group and variant that the survey sections show, with their data open. */
async function chooseView(redraw) {
  const surveys = select("surveys");
  if (!surveys.length) return [undefined, []];
  const latest = ranked(surveys, "median_interview_year");
  const several = unique(surveys.map((each) => each.country)).length > 1;
  const [survey, surveyMenu] = choose("survey", "Survey", surveys, {
    key: (each) => each.survey_id,
    fallback: latest.find((each) => !each.simulated) ?? latest[0] ?? surveys[0],
    heading: (each) => several && each.country,
    redraw,
  });
  const rounds = surveys.filter((each) => each.country === survey.country);
  const { ends, otherMenu } = choosePair(survey, rounds, redraw);
  await useParts([
    ...rounds.map((each) => `round:${each.survey_id}`),
    ...(ends ?? [survey]).map((each) => `survey:${each.survey_id}`),
  ]);
  const estimates = select("determinants", { survey_id: survey.survey_id });

  const variants = unique(estimates.map((row) => row.variant)).sort(
    (a, b) => (b === "standard") - (a === "standard"),
  );
  const [variant, variantMenu] = choose("variant", "Model variant", variants, { redraw });

  const present = unique(estimates.map((row) => row.dimension));
  const dimensions = unique([...DIMENSIONS.filter((each) => present.includes(each)), ...present]);
  const [dimension, dimensionMenu] = choose("breakdown", "Breakdown", dimensions, {
    name: dimensionName,
    fallback: dimensions[1] ?? dimensions[0],
    redraw,
  });

  const groups = withTotal("determinants", dimension, { survey_id: survey.survey_id, variant })
    // With no union status, the model's rows count no women in union, but their TFR stands.
    .map((row) => (row.reliability === "suppress" && lacksUnion(row) ? observed(row) : row))
    .map((row) => ({ ...row, name: marked(groupName(row), row) }));
  const [group, groupMenu] = choose("group", "Group in focus", groups, {
    key: (row) => `${row.dimension}:${row.category}`,
    name: groupName,
    redraw,
  });
  const { survey_id } = survey;
  return [
    { survey, survey_id, rounds, redraw, ends, otherMenu, variant, dimension, groups, group },
    [surveyMenu, dimensionMenu, groupMenu, variantMenu],
  ];
}
