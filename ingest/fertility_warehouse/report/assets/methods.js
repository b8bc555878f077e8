// Contraceptive use among women in union.

const METHOD_TYPES = [
  { field: "modern", name: "Modern", colour: COLOUR.blue },
  { field: "traditional", name: "Traditional", colour: COLOUR.orange },
];
const USE_AXIS = { title: "Women in union", format: "%", tickCount: 4 };
const NO_METHODS = "This survey does not give contraceptive use; see Data quality.";

const methodsSection = (view) => [useFigure(view), mixFigure(view), discontinuationFigure(view)];

function useFigure({ survey_id, dimension, groups, group }) {
  const use = withTotal("use", dimension, { survey_id });
  const rows = groups
    .flatMap((each) => use.filter(isGroup(each)))
    .map((row) => ({ ...row, name: marked(groupName(row), row) }));
  const drawn = rows.filter((row) => has(row, "prevalence"));
  const own = drawn.find(isGroup(group));
  const extent = range(rows, "prevalence", percent);
  return figure("use", {
    half: true,
    title: extent
      ? `Use of contraception ranges ${extent}`
      : own
        ? about(group, `${shown(own, "prevalence", percent)} of women in union use contraception`)
        : "Use of contraception",
    subtitle: "Women in union who use any method.",
    keys: METHOD_TYPES,
    chart:
      drawn.length &&
      rowChart(
        namesOf(rows),
        [
          {
            layers: (y) =>
              stackedBars(y, drawn, METHOD_TYPES, {
                format: percent,
                axis: USE_AXIS,
                end: "prevalence",
                labels: false,
              }),
          },
        ],
        { width: HALF },
      ),
    reason: whyEmpty(rows, NO_METHODS),
    tables: rows.length
      ? [
          table(
            ["Group", "Modern", "Traditional", "Any method", "Interviewed"],
            rows.map((row) => [
              groupName(row),
              ...["modern", "traditional", "prevalence"].map((field) => shown(row, field, percent)),
              whole(row.n_unweighted),
            ]),
          ),
        ]
      : [],
  });
}

function mixFigure({ survey_id, group }) {
  const all = select("methods", { survey_id, ...keyOf(group) });
  const rows = ranked(all, "share_of_women")
    .filter((row) => row.share_of_women > 0)
    .map((row) => ({ ...row, name: row.method_label, [row.method_type]: row.share_of_women }));
  const top = clearlyGreatest(rows, "share_of_women", percent);
  const [use] = select("use", { survey_id, ...keyOf(group) });
  const fewUsers = rows.length > 0 && use.n_unweighted * use.prevalence < 50;
  const none = all.some((row) => has(row, "share_of_women"))
    ? "No woman in union uses a method."
    : NO_METHODS;
  return figure("mix", {
    half: true,
    title: about(
      group,
      top
        ? `${top.name} is the leading method, used by ${shown(top, "share_of_women", percent)} of women in union`
        : "Methods in use",
    ),
    subtitle: "Women in union who use each method.",
    keys: METHOD_TYPES,
    chart:
      rows.length &&
      rowChart(
        namesOf(rows),
        [
          {
            layers: (y) =>
              stackedBars(y, rows, METHOD_TYPES, {
                format: percent,
                axis: USE_AXIS,
                end: "share_of_women",
                labels: false,
              }),
          },
        ],
        { width: HALF, step: 24 },
      ),
    reason: whyEmpty(all, none),
    tables: rows.length
      ? [
          tableOf("Method", rows, (row) => row.name, [
            ["Of women in union", "share_of_women", percent],
            ["Of users", "share_of_users", percent],
          ]),
        ]
      : [],
    notes: [
      ...notesOf(all, (row) => row.method_label),
      fewUsers && "The sample has few users, so shares of users are imprecise.",
    ],
  });
}
