// The checks that were run on a survey, and the size of its sample.

const RESULTS = [
  { field: "passed", name: "Passed", colour: COLOUR.blue },
  { field: "warning", name: "Warning", colour: COLOUR.orange },
  { field: "failed", name: "Failed or did not run", colour: COLOUR.red },
];
const resultOf = (check) => RESULTS.find(({ field }) => field === check.result) ?? RESULTS.at(-1);

function qualitySection({ survey, survey_id }) {
  const checks = select("checks", { survey_id });
  const tally = (some) =>
    Object.fromEntries(
      RESULTS.map((result) => [
        result.field,
        some.filter((check) => resultOf(check) === result).length || null,
      ]),
    );
  const suites = unique(checks.map((check) => check.suite)).map((suite) => ({
    name: sentenceCase(suite),
    ...tally(checks.filter((check) => check.suite === suite)),
  }));
  const doubts = [...checks, ...select("checks", { survey_id: null })].filter(
    (check) => check.result !== "passed",
  );
  const passed = tally(checks).passed ?? 0;
  const keys = RESULTS.filter(({ field }) => suites.some((suite) => suite[field]));
  const axis = { title: "Checks", tickMinStep: 1, format: "d" };
  const size = (field) => shown(survey, field, whole);
  return [
    tiles([
      [
        "Women interviewed",
        size("women"),
        survey.is_ever_married_sample ? "all of them ever married" : "of childbearing age",
      ],
      ["Rows left out", size("women_left_out"), "of the survey's file"],
      ["Births", size("births"), "in the women's histories"],
      ["Clusters", size("clusters"), "in the sample"],
    ]),
    figure("checks", {
      title: !checks.length
        ? "Checks on the data"
        : passed === checks.length
          ? `All ${whole(passed)} checks passed`
          : `${whole(passed)} of ${plural(checks.length, "check")} passed`,
      subtitle:
        "Checks on the survey's file and on the results. A warning does not stop a survey from being used.",
      keys,
      chart:
        checks.length &&
        rowChart(
          namesOf(suites),
          [{ layers: (y) => stackedBars(y, suites, keys, { format: whole, axis }) }],
          { step: 30 },
        ),
      reason: "No checks are recorded for this survey. Run `fertility check`.",
      tables: checks.length
        ? [
            table(
              ["Checks on", ...namesOf(RESULTS)],
              suites.map((suite) => [
                suite.name,
                ...RESULTS.map(({ field }) => whole(suite[field] ?? 0)),
              ]),
            ),
          ]
        : [],
    }),
    doubts.length > 0 &&
      figure("warnings", {
        title: "What the checks found",
        tables: [
          table(
            ["Rule", "Result", "Found", "Next step"],
            doubts.map((check) => [
              check.rule ?? "",
              resultOf(check).name,
              check.found ?? "",
              check.next_step ?? "",
            ]),
            "words",
          ),
        ],
      }),
  ];
}
