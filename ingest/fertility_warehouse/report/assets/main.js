// Lays out the sections, and redraws those that a choice affects.

const isThere = (name) => Object.values(DATA[name])[0].cells.length > 0;
let view;

const ofSurvey = (id, heading, content) => ({
  id,
  heading,
  needs: "surveys",
  context: () =>
    view.group &&
    [
      view.survey_id,
      view.dimension !== "total" && `by ${dimensionName(view.dimension).toLowerCase()}`,
      groupName(view.group),
      `variant ${view.variant}`,
    ]
      .filter(Boolean)
      .join(" · "),
  content: (redraw) =>
    view.group
      ? content(view, redraw)
      : [absent("This survey has no results. Run `fertility build`.")],
});

const SECTIONS = [
  ofSurvey("determinants", "What holds fertility down", determinantsSection),
  ofSurvey("change", "Change over time", changeSection),
  ofSurvey("patterns", "Births, marriage and spacing", patternsSection),
  ofSurvey("methods", "Contraception", methodsSection),
  { id: "scenarios", heading: "Costs and benefits", needs: "outcomes", content: scenariosSection },
  {
    id: "projections",
    heading: "Population projections",
    needs: "runs",
    content: projectionsSection,
  },
  { ...ofSurvey("quality", "Data quality", qualitySection), context: () => view.survey_id },
].filter((section) => isThere(section.needs));

let pending = Promise.resolve();

function render(sections) {
  document.body.setAttribute("aria-busy", "true");
  // The old height is held while the charts draw, so that the page does not jump.
  const nodes = sections.map((section) => {
    const node = document.getElementById(section.id);
    node.style.minHeight = `${node.offsetHeight}px`;
    node.replaceChildren(
      element(
        "div",
        { class: "heading" },
        element("h2", {}, section.heading),
        element("p", {}, section.context?.()),
      ),
      ...section.content(() => render([section])).filter(Boolean),
    );
    return node;
  });
  const turn = (pending = Promise.all([pending, settle()]).then(() => {
    for (const node of nodes) node.style.minHeight = "";
    if (turn === pending) document.body.setAttribute("aria-busy", "false");
  }));
}

function renderWithMenus(sections) {
  const [chosen, menus] = chooseView(() =>
    renderWithMenus(SECTIONS.filter(({ needs }) => needs === "surveys")),
  );
  view = chosen;
  document.querySelector("#choices .controls").replaceChildren(...menus);
  document.getElementById("choices").hidden = !menus.length;
  render(sections);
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

document.getElementById("contents").textContent = contents();
document
  .querySelector("nav")
  .append(...SECTIONS.map(({ id, heading }) => element("a", { href: `#${id}` }, heading)));
document
  .querySelector("main")
  .replaceChildren(...SECTIONS.map(({ id }) => element("section", { id })));
renderWithMenus(SECTIONS);
