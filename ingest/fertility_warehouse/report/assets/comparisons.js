// What makes surveys comparable: the same postpartum measure, and the same ages.

/** The two surveys to compare, the earlier first. By default they are the chosen one and the one before. */
function choosePair(survey, rounds, redraw) {
  const { survey_id } = survey;
  const earlier = select("pairs", { to_survey_id: survey_id }).map((each) => each.from_survey_id);
  const later = select("pairs", { from_survey_id: survey_id }).map((each) => each.to_survey_id);
  const among = (ids) => rounds.filter((round) => ids.includes(round.survey_id));
  const others = [...among(earlier).reverse(), ...among(later)];
  if (!others.length) return {};
  const [other, otherMenu] = choose("other", `Compare ${survey_id} with`, others, {
    key: surveyName,
    redraw,
  });
  return { ends: rounds.filter((round) => [survey, other].includes(round)), otherMenu };
}

const surveyName = (row) => row.survey_id;
const nationalRows = (surveys, variant) =>
  surveys.flatMap(({ survey_id }) =>
    select("determinants", { survey_id, variant, dimension: "total" }),
  );

/** The variant `amenorrhoea` is `standard` but for its measure, which DHS and MICS share. */
function hasCommonMeasure({ variant }, surveys) {
  const measures = (name) =>
    unique(
      nationalRows(surveys, name)
        .filter((row) => has(row, "ci"))
        .map((row) => row.ppi_measure),
    ).length;
  return variant === "standard" && measures(variant) > 1 && measures("amenorrhoea") === 1;
}

/** Gives the variant in which to compare some of the country's surveys, and a menu to overrule it. */
function chooseMeasure(view) {
  if (![view.rounds, view.ends ?? []].some((surveys) => hasCommonMeasure(view, surveys)))
    return [() => view.variant];
  const names = { common: "Common to the surveys", own: "Each survey's own" };
  const [measure, menu] = choose("measure", "Postpartum measure", Object.keys(names), {
    name: (each) => names[each],
    redraw: view.redraw,
  });
  const isCommon = (surveys) => measure === "common" && hasCommonMeasure(view, surveys);
  return [(surveys) => (isCommon(surveys) ? "amenorrhoea" : view.variant), menu];
}

const measureNote = (view, variant) =>
  variant !== view.variant &&
  "These surveys measure protection after a birth differently, so they are compared by what they " +
    `share: amenorrhoea over 24 months (variant ${variant}, not ${view.variant}).`;

/** The row of the observed TFR, which its own sample grades, for a row of the model. */
function observed(row) {
  if (!row.dimension) return row;
  const { survey_id, window_months } = row;
  const [rate] = select("rates", { survey_id, window_months, ...keyOf(row) });
  if (!rate) return row;
  const { tfr, tfr_lower, tfr_upper } = rate;
  return {
    ...row,
    ...rate,
    tfr_observed: tfr,
    tfr_observed_lower: tfr_lower,
    tfr_observed_upper: tfr_upper,
  };
}

/**
 * Gives a group's row in each of the country's surveys, over the ages that all of them have.
 * A survey that lacks the group gets an empty row, which breaks a line.
 */
function historyOf({ rounds, dimension }, variant, graded = (row) => row) {
  const key = (row) => `${row.survey_id} ${groupKey(row)}`;
  const last_age = Math.min(...rounds.map((round) => round.last_age ?? 49));
  const estimates = new Map(
    withTotal("determinants", dimension, { variant }).map((row) => [key(row), row]),
  );
  const shortened = new Map();
  for (const row of withTotal("shortened", dimension, { variant, last_age })) {
    const { quantity, value, reliability } = row;
    shortened.set(key(row), { ...shortened.get(key(row)), [quantity]: value, reliability });
  }
  return (group) =>
    rounds.map((round) => {
      const own = key({ ...group, survey_id: round.survey_id });
      const row = estimates.get(own);
      if (!row) return round;
      if ((round.last_age ?? 49) === last_age) return graded({ ...round, ...row });
      const { window_months, ppi_measure, abortion_basis } = row;
      const kept = { window_months, ppi_measure, abortion_basis, ...shortened.get(own) };
      return {
        ...round,
        ...kept,
        ...(!has(row, "cs") && { cs: null }),
        last_age,
        isShortened: true,
      };
    });
}

const agesNotes = (rows) =>
  notesOf(rows, surveyName, (row) =>
    row.isShortened
      ? `Figures are cut to ages 15 to ${row.last_age}, which all the surveys have, and have no intervals here.`
      : stopsShort(row)
        ? `The TFR stops at age ${row.last_age}.`
        : null,
  );

/** The change in a group's TFR between the two surveys, and its parts. */
function changeOf({ ends: [from, to], group }, variant) {
  const where = { from_survey_id: from.survey_id, to_survey_id: to.survey_id, variant };
  const own = (name) =>
    select(name, { ...where, dimension: group.dimension }).filter(
      (row) => groupKey(row) === groupKey(group),
    );
  const parts = own("change").map((row) => ({ ...row, name: determinantName(row) }));
  return { total: own("tfr_change")[0], parts };
}

/** The part that did most to bring the change, if it is beyond its error and the surveys compare. */
function mainCause({ total, parts }) {
  if (!total?.exceeds_sampling_error || !parts.every((row) => has(row, "contribution")))
    return undefined;
  const pulls = parts.map((row) => ({ ...row, pull: row.contribution * Math.sign(total.change) }));
  const top = clearlyGreatest(pulls, "pull", hundredths);
  const doubtful = {
    postpartum: total.ppi_measures_differ,
    residual: total.ppi_measures_differ,
    abortion: true,
  };
  return top?.exceeds_sampling_error && !doubtful[top.determinant] ? top : undefined;
}
