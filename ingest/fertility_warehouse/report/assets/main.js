// Lays out the sections, and redraws those that a choice affects.

const isThere = (name) => select(name).length > 0;
let view;

/** `usesModel` is for a section whose figures depend on the variant. */
const ofSurvey = (id, heading, content, usesModel = false) => ({
  id,
  heading,
  needs: "surveys",
  followsMenus: true,
  source: () => surveySource([view.survey], usesModel && view.variant),
  context: () =>
    view.group &&
    [
      surveyTitle(view.survey),
      view.dimension !== "total" && `by ${dimensionName(view.dimension).toLowerCase()}`,
      groupName(view.group),
    ]
      .filter(Boolean)
      .join(" · "),
  content: (redraw) =>
    view.group
      ? content(view, redraw)
      : [absent("This survey has no results. Run `fertility build`.")],
});

/** A section's own figures, then those of the catalogue's chapters that belong with them. */
const withChapters =
  (content, ...chapters) =>
  (view, redraw) => [
    ...content(view, redraw),
    ...chapters.map((chapter) => chapterFigure(chapter, view, redraw)),
  ];
const ofChapter = (chapter, heading) => ({
  ...ofSurvey(chapter, heading, (view, redraw) => [chapterFigure(chapter, view, redraw)]),
  when: isThere("catalogue"),
});

const SECTIONS = [
  ofSurvey("brief", "In brief", openingSection, true),
  ofSurvey("determinants", "What holds fertility down", determinantsSection, true),
  {
    ...ofSurvey("maps", "Regions", mapsSection),
    needs: "map_outlines",
    context: () => surveyTitle(view.survey),
  },
  ofSurvey("change", "Change over time", changeSection),
  ofSurvey(
    "patterns",
    "Births, marriage and spacing",
    withChapters(patternsSection, "fertility", "marriage"),
  ),
  ofChapter("preferences", "Wishes for children"),
  ofSurvey("methods", "Contraception", withChapters(methodsSection, "family_planning")),
  ofChapter("mortality", "Child mortality"),
  { id: "plans", heading: "The plan", needs: "plans", content: plansSection },
  { id: "scenarios", heading: "Costs and benefits", needs: "outcomes", content: scenariosSection },
  {
    id: "projections",
    heading: "Population projections",
    needs: "runs",
    content: projectionsSection,
  },
  {
    ...ofSurvey("quality", "Data quality", withChapters(qualitySection, "data_quality")),
    context: () => surveyTitle(view.survey),
  },
].filter(({ needs, when = true }) => when && isThere(needs));
const SURVEY_SECTIONS = SECTIONS.filter(({ followsMenus }) => followsMenus);

let [laidOut, drawn] = [Promise.resolve(), Promise.resolve()];

/** Choices are taken in turn, since each may unpack data. Their charts follow. */
function render(sections) {
  document.body.setAttribute("aria-busy", "true");
  laidOut = laidOut.then(() => layOut(sections)).catch(reportError);
  const turn = (drawn = Promise.all([drawn, laidOut])
    .then(settle)
    .catch(reportError)
    .then(() => {
      if (turn === drawn) document.body.setAttribute("aria-busy", "false");
    }));
}

async function layOut(sections) {
  const [chosen, menus] = await chooseView(() => render(SURVEY_SECTIONS));
  view = chosen;
  if (view) nameDeterminants(view.variant);
  const [focused, top] = [
    document.activeElement,
    document.activeElement.getBoundingClientRect().top,
  ];
  document.querySelector("#choices .controls").replaceChildren(...menus);
  for (const section of sections) {
    const heading = [element("h2", {}, section.heading), element("p", {}, section.context?.())];
    document
      .getElementById(section.id)
      .replaceChildren(element("div", { class: "heading" }, heading), ...contentOf(section));
  }
  warnOfSimulation();
  document.getElementById("status").textContent = view ? SURVEY_SECTIONS[0].context() : "";
  // A menu that was redrawn keeps the keyboard, and its place in the window.
  const menu = !focused.isConnected && document.getElementById(focused.id);
  if (menu) {
    menu.focus({ preventScroll: true });
    scrollBy(0, menu.getBoundingClientRect().top - top);
  }
}

/** A section that fails must not go on showing the figures of an earlier choice. */
function contentOf(section) {
  try {
    if (section.source) drawFrom(section.source());
    return section.content(() => render([section])).filter(Boolean);
  } catch (error) {
    reportError(error);
    return [absent(`This section cannot be drawn: ${error.message}`)];
  }
}

function contents() {
  const years = select("surveys").map((survey) => survey.year);
  const span = unique([Math.min(...years), Math.max(...years)]).join(" to ");
  const analyses = unique(select("outcomes").map((row) => row.analysis_id)).length;
  return [
    years.length && `${plural(years.length, "survey")}, ${span}`,
    analyses && plural(analyses, "cost analysis", "cost analyses"),
    isThere("runs") && plural(select("runs").length, "projection"),
  ]
    .filter(Boolean)
    .join(" · ");
}

// On paper every table is open.
let closed = [];
addEventListener("beforeprint", () => {
  closed = [...document.querySelectorAll("details:not([open])")];
  for (const details of closed) details.open = true;
});
addEventListener("afterprint", () => {
  for (const details of closed) details.open = false;
});
let resizing;
addEventListener("resize", () => {
  clearTimeout(resizing);
  resizing = setTimeout(() => {
    if (!matchMedia("print").matches && measureWindow()) render(SECTIONS);
  }, 300);
});

document.getElementById("contents").textContent = contents();
document
  .querySelector("nav")
  .append(...SECTIONS.map(({ id, heading }) => element("a", { href: `#${id}` }, heading)));
document
  .querySelector("main")
  .replaceChildren(...SECTIONS.map(({ id }) => element("section", { id })));
measureWindow();
render(SECTIONS);
