// The report's first sentences. Each says only what the figures and their errors bear out.

function openingSection(view) {
  const sentences = [
    levelSentence(view),
    restraintSentence(view),
    changeSentence(view, chooseMeasure(view)[0]),
    planSentence(view),
  ].filter(Boolean);
  const { warning } = sectionSource;
  return [
    element(
      "div",
      { id: "opening", class: "card" },
      warning && element("strong", { class: "simulated" }, warning),
      sentences.map(([lead, ...rest]) =>
        element(
          "p",
          {},
          element("b", {}, lead),
          rest.filter(Boolean).map((text) => ` ${text}`),
        ),
      ),
    ),
    keyFigures(view),
  ];
}

const periodOf = (months) =>
  months % 12 ? plural(months, "month") : months === 12 ? "year" : `${months / 12} years`;
const smallSample = (row) =>
  row.reliability === "caution" && "The sample is small, so take this with caution.";
function interval(row, field, format) {
  const text = limits(row, field, format);
  return text && ` (95% interval ${text.slice(1)}`;
}

function levelSentence({ survey, group, groups }) {
  const row = observed(group);
  const where = placeOf(survey)
    ? `In ${withArticle(placeOf(survey))}`
    : `In the survey ${survey.survey_id}`;
  const who = group.dimension === "total" ? "" : `, for the group “${groupName(group)}”`;
  if (row.reliability === "suppress")
    return [`${where}${who}, the sample is too small to give a fertility rate.`];
  if (!has(row, "tfr_observed"))
    return [`${where}${who}, no fertility rate can be given.`, row.note];
  const extent = range(groups.map(observed), "tfr_observed", tenths);
  return [
    `${where}${who}, fertility is ${shown(row, "tfr_observed", tenths)} births per woman${toAge(row)}.`,
    `That is the total fertility rate of the ${periodOf(row.window_months)} before the survey of ` +
      `${survey.year}${interval(row, "tfr_observed", tenths)}.`,
    smallSample(row),
    extent && `It ranges ${extent}.`,
  ];
}

function restraintSentence({ survey_id, variant, group }) {
  const lower = (row) => determinantName(row).toLowerCase();
  const averted = select("inhibition", { survey_id, variant, ...keyOf(group) });
  const [top, ...others] = ranked(averted, "births_averted").filter(
    (row) => row.births_averted > 0,
  );
  if (!top) return partialRestraintSentence(group);
  const births = (row) => shown(row, "births_averted", tenths);
  const leaders = leadersOf(averted);
  return [
    `${leaderNames(leaders)} ${leaders.length > 1 ? "hold it down most, and are too close to rank" : "holds it down most"}.`,
    `Of the ${tenths(group.total_fecundity)} births that a woman could have, ` +
      listOf(
        [top, ...others].map((row, i) => `${lower(row)} ${i ? "" : "averts "}${births(row)}`),
      ) +
      `${variant === "standard" ? "" : `, by the model's variant ${variant}`}.`,
    !group.ppi_measure.includes("insusceptibility") && "Abstinence after a birth is not counted.",
    { assumed: "Abortion is not measured.", pregnancy_history: "Women under-report abortion." }[
      group.abortion_basis
    ],
  ];
}

/** Without every index the births cannot be split, but those that are known can be compared. */
function partialRestraintSentence(group) {
  const lead = "What holds it down most cannot be said from this survey.";
  if (lacksUnion(group)) return [lead, "It does not say which women are in union."];
  if (group.reliability === "suppress")
    return ["The sample is too small to say what holds it down most."];
  const main = DETERMINANTS.slice(0, 3);
  const names = (some) => listOf(some.map(({ name }) => name.toLowerCase()));
  const missing = main.filter(({ index }) => !has(group, index));
  const known = main
    .filter(({ index }) => has(group, index) && group[index] > 0 && group[index] < 1)
    .sort((a, b) => group[a.index] - group[b.index]);
  const cut = ({ name, index }, i) =>
    `${name.toLowerCase()} ${i ? "" : "lowers fertility "}by ` +
    shown(group, index, (value) => `${whole(100 * (1 - value))}%`);
  return [
    lead,
    missing.length > 0 && `It gives no index of ${names(missing)}.`,
    known.length > 0 && `Each taken alone, ${listOf(known.map(cut))}.`,
  ];
}

function changeSentence(view, variantFor) {
  if (!view.ends)
    return [
      "No change can be measured between surveys.",
      "This report has no other survey to compare with this one.",
    ];
  const [from, to] = view.ends;
  const variant = variantFor(view.ends);
  const change = changeOf(view, variant);
  const { total } = change;
  const [then, now] = view.ends.map((end) => (from.year === to.year ? end.survey_id : end.year));
  if (!has(total, "change")) {
    const why = !total
      ? "One of the two surveys does not have this group."
      : whyEmpty([total], "One of the two surveys gives no fertility rate.");
    return [`The change from ${then} to ${now} cannot be given.`, why];
  }
  const verdict = total.exceeds_sampling_error;
  const cause = mainCause(change);
  const [before, after] = ["from_value", "to_value"].map((end) => shown(total, end, hundredths));
  return [
    verdict
      ? `Fertility ${total.change < 0 ? "fell" : "rose"} between ${then} and ${now}.`
      : verdict === false
        ? `The surveys show no clear change between ${then} and ${now}.`
        : `Whether fertility changed between ${then} and ${now} cannot be tested.`,
    `It was ${before} and then ${after} births per woman${toAge(total)}` +
      `${(from.last_age ?? 49) === (to.last_age ?? 49) ? "" : ", the ages that both surveys have"}.`,
    `The change of ${shown(total, "change", signed)}${interval(total, "change", signed)} ` +
      `${{ true: "is beyond", false: "is within", null: "has no known" }[verdict]} sampling error.`,
    smallSample(total),
    cause?.determinant === "residual"
      ? "The model leaves its largest part unexplained."
      : cause &&
        `Its largest part, ${shown(cause, "contribution", signed)}, came from ${cause.name.toLowerCase()}.`,
    cause &&
      variant !== view.variant &&
      "The surveys are compared by the postpartum measure that both have.",
  ];
}

/** Of the plan that starts from this survey, or else from another of its country. */
function planSentence({ survey, rounds, group }) {
  const plans = plannedRuns();
  const run = [survey, ...[...rounds].reverse()]
    .map(({ survey_id }) => plans.find((each) => each.survey_id === survey_id))
    .find(Boolean);
  if (!run || group.dimension !== "total") return undefined;
  const plan = planOf(run);
  const [use, un] = [
    plan.line("Prevalence in union"),
    plan.un.find((row) => row.year === plan.year),
  ];
  return [
    `${planTitle(plan)}.`,
    has(use, "goal") && `By then ${percent(use.goal)} of women in union would use contraception.`,
    un && `The UN expects ${people(un.population)}.`,
  ];
}
