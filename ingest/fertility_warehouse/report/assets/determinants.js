// Bongaarts' model in one survey: births averted, the indices, and the fit.

const DETERMINANTS = [
  {
    field: "marriage",
    index: "cm",
    name: "Time outside marriage",
    short: "Marriage",
    colour: COLOUR.orange,
  },
  {
    field: "contraception",
    index: "cc",
    name: "Contraception",
    short: "Contraception",
    colour: COLOUR.green,
  },
  {
    field: "postpartum",
    index: "ci",
    name: "Protection after a birth",
    short: "Postpartum",
    colour: COLOUR.sky,
  },
  { field: "abortion", index: "ca", name: "Abortion", short: "Abortion", colour: COLOUR.pink },
  { field: "sterility", index: "cs", name: "Sterility", short: "Sterility", colour: COLOUR.red },
];
const indexName = (each) => `${each.short} (${sentenceCase(each.index)})`;
const determinantName = (row) =>
  DETERMINANTS.find(({ field }) => field === row.determinant)?.name ?? "Unexplained";
const namesOf = (rows) => rows.map((row) => row.name);
const modelNotes = (groups) => [...postpartumNotes(groups), ...notesOf(groups)];
const NO_INDICES = "The indices cannot be estimated from this survey.";

/** What the checks found that the survey lacks for the indices, if anything. */
const whyNoIndices = (survey_id) =>
  select("checks", { survey_id })
    .filter((check) => /^lacks_(union|contraception|amenorrhoea)$/.test(check.check_name))
    .map((check) => check.message)
    .filter(Boolean)
    .join(" ");

const lacksUnion = ({ survey_id }) =>
  select("checks", { survey_id, check_name: "lacks_union" }).some((check) => check.message);
const noIndices = (groups) => whyEmpty(groups, whyNoIndices(groups[0].survey_id) || NO_INDICES);

/** In the later models, Cm is of women exposed to sex, married or not. */
function nameDeterminants(variant) {
  const isOfExposure = ["bongaarts_2015", "stover_1998"].includes(
    select("variants", { variant })[0]?.model,
  );
  Object.assign(
    DETERMINANTS[0],
    isOfExposure
      ? { name: "Time without sex", short: "Sexual exposure" }
      : { name: "Time outside marriage", short: "Marriage" },
  );
}

/** The rows of births averted that lead: one, or two that sampling error cannot rank. */
function leadersOf(averted) {
  const [top, next] = ranked(averted, "births_averted").filter((row) => row.births_averted > 0);
  if (!next) return top ? [top] : [];
  // The marts do not say how the two errors are correlated. Their sum bounds that of the gap.
  const margin = 1.96 * (top.births_averted_se + next.births_averted_se);
  const isClose =
    tenths(top.births_averted) === tenths(next.births_averted) ||
    top.births_averted - next.births_averted <= margin;
  return isClose ? [top, next] : [top];
}

const leaderNames = (rows) => sentenceCase(listOf(rows.map(determinantName)).toLowerCase());

function determinantsSection(view) {
  return [inhibitionFigure(view), indicesFigure(view), fitFigure(view)];
}

function keyFigures({ group }) {
  const rate = observed(group);
  const measure = has(group, "ppi_months")
    ? `months, from ${measureName(group.ppi_measure)}`
    : "months";
  return tiles([
    [
      "Total fertility rate",
      shown(rate, "tfr_observed", tenths),
      `births per woman${toAge(rate)} ${limits(rate, "tfr_observed", tenths)}`,
    ],
    [
      "Married or in union",
      shown(group, "share_in_union", percent),
      `of women aged 15–${group.last_age ?? 49}`,
    ],
    ["Using contraception", shown(group, "prevalence", percent), "of women in union, any method"],
    ["Protected after a birth", shown(group, "ppi_months", tenths), measure],
  ]);
}

function inhibitionFigure({ survey_id, variant, dimension, groups, group }) {
  const averted = withTotal("inhibition", dimension, { survey_id, variant });
  const rows = groups.map((row) => ({
    ...row,
    ...Object.fromEntries(
      averted.filter(isGroup(row)).map((each) => [each.determinant, each.births_averted]),
    ),
  }));
  const parts = DETERMINANTS.filter(({ field }) =>
    averted.some((row) => row.determinant === field),
  );
  const drawn = rows.filter(
    (row) => has(row, "tfr_model") && parts.every(({ field }) => has(row, field)),
  );
  const keys = [
    { field: "tfr_model", name: "Births that remain (model TFR)", colour: COLOUR.ink },
    ...parts.filter(({ field }) => drawn.some((row) => row[field])),
  ];
  const leaders = leadersOf(averted.filter(isGroup(group)));
  const lead =
    leaders.length > 0 &&
    drawn.some(isGroup(group)) &&
    `${leaderNames(leaders)} ${leaders.length > 1 ? "avert" : "averts"} the most births: ` +
      listOf(leaders.map((row) => shown(row, "births_averted", tenths))) +
      ` of a possible ${tenths(group.total_fecundity)} per woman`;
  const axis = { title: "Births per woman", tickCount: 8 };
  return figure("inhibition", {
    title: lead ? about(group, lead) : "Births averted by each determinant",
    subtitle:
      "A whole bar is total fecundity: the births a woman would have if nothing held fertility down. " +
      "Each determinant takes away its part.",
    keys,
    chart:
      drawn.length &&
      rowChart(
        namesOf(rows),
        [{ layers: (y) => stackedBars(y, drawn, keys, { format: tenths, axis }) }],
        { step: rows.length > 12 ? 26 : 42 },
      ),
    reason: noIndices(groups),
    tables: [
      tableOf("Group", rows, groupName, [
        ["Total fecundity", "total_fecundity", hundredths],
        ...parts.map(({ name, field }) => [name, field, hundredths]),
        ["Model TFR", "tfr_model", hundredths],
      ]),
    ],
    notes: [
      ...modelNotes(groups),
      drawn.some((row) => parts.some(({ field }) => row[field] < 0)) &&
        "A part to the left of zero adds births: its index is above 1.",
      ...notesOf(rows, groupName, (row) =>
        has(row, "tfr_model") && !drawn.includes(row)
          ? "The split needs every index to be positive."
          : null,
      ),
    ],
  });
}

function indicesFigure({ groups, variant }) {
  const indices = DETERMINANTS.filter(({ index }) => groups.some((row) => has(row, index)));
  const drawn = indices.filter(
    ({ index }) => index !== "ca" || groups.some((row) => has(row, "ca") && row.ca !== 1),
  );
  const ends = groups
    .flatMap((row) =>
      drawn.flatMap(({ index }) => [row[index], row[`${index}_lower`], row[`${index}_upper`]]),
    )
    .filter((end) => end !== null);
  const domain = [Math.floor(10 * Math.min(0.8, ...ends)) / 10, Math.max(1, ...ends)];
  const x = { scale: { domain }, axis: { title: null, tickCount: 5 } };
  const spreads = drawn.map((each) => {
    const values = groups
      .filter((row) => row.dimension !== "total" && has(row, each.index))
      .map((row) => row[each.index]);
    return {
      ...each,
      spread: values.length > 1 ? Math.max(...values) - Math.min(...values) : null,
    };
  });
  const widest = clearlyGreatest(spreads, "spread", hundredths);
  const extent = widest && range(groups, widest.index, hundredths);
  const source = select("variants", { variant })[0]?.source;
  return figure("indices", {
    title: extent
      ? `The ${widest.short.toLowerCase()} index varies most, ${extent}`
      : "How strongly each determinant holds fertility down",
    subtitle:
      "Bongaarts' indices, with 95% intervals. An index of 1 means no effect; the lower it is, the more births are averted.",
    chart:
      drawn.length &&
      rowChart(
        namesOf(groups),
        drawn.map((each) => ({
          title: indexName(each),
          layers: (y) =>
            intervals(y, groups, each.index, { format: thousandths, colour: each.colour, x }),
        })),
      ),
    reason: noIndices(groups),
    tables: [
      table(
        ["Group", ...indices.map(indexName), "Postpartum months", "Women interviewed"],
        groups.map((row) => [
          groupName(row),
          ...indices.map(({ index }) => withLimits(row, index, thousandths)),
          shown(row, "ppi_months", tenths),
          whole(row.n_unweighted),
        ]),
      ),
    ],
    notes: [...modelNotes(groups), source && `Variant ${variant}: ${source.replace(/\.?$/, ".")}`],
  });
}

function fitFigure({ groups, group }) {
  const keys = [
    {
      name: "Observed in the survey",
      field: "tfr_observed",
      colour: COLOUR.ink,
      shape: "circle",
      offset: -6,
    },
    {
      name: "Predicted by the model",
      field: "tfr_model",
      colour: COLOUR.red,
      shape: "diamond",
      offset: 6,
    },
  ];
  const x = { scale: { zero: false, padding: 40 }, axis: { title: "Births per woman" } };
  const both = has(group, "tfr_model") && has(group, "tfr_observed");
  return figure("fit", {
    title: both
      ? about(
          group,
          `The model predicts ${shown(group, "tfr_model", tenths)} births per woman; ` +
            `the survey found ${shown(group, "tfr_observed", tenths)}`,
        )
      : "The model's TFR against the survey's",
    subtitle:
      `Total fertility rate${toAge(group)} in the ${group.window_months} months before the survey, with 95% intervals. ` +
      "A gap points to something that the model does not measure, or to errors in the data.",
    keys,
    chart:
      groups.some((row) => keys.some(({ field }) => has(row, field))) &&
      rowChart(
        namesOf(groups),
        [
          {
            layers: (y) =>
              keys.flatMap((key) =>
                intervals(y, groups, key.field, { ...key, format: hundredths, x }),
              ),
          },
        ],
        { step: groups.length > 12 ? 30 : 40 },
      ),
    reason: whyEmpty(groups, "This survey gives no TFR."),
    tables: [
      tableOf("Group", groups, groupName, [
        ["Observed TFR", "tfr_observed", hundredths],
        ["Model TFR", "tfr_model", hundredths],
        ["Implied total fecundity", "tf_implied", hundredths],
      ]),
    ],
  });
}
