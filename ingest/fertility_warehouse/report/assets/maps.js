// A survey's regions, coloured by one figure. outlines.py has laid them flat.

const SHADES = ["#fdf3c4", "#cfe8b4", "#92d0b8", "#55b2c2", "#2878ad", "#20529a", "#1b2f6b"];
const UNSHADED = {
  withheld: { name: "* Withheld", colour: "#9aa3ad" },
  missing: { name: "– No estimate", colour: "#e3e6ea" },
  outside: { name: "In no region", colour: "#ffffff", shape: "outline" },
};
const MAP_SIZE = { width: 540, height: 600 };

// `steps` of the last digit shown make one unit.
const MAP_UNITS = {
  children: { format: tenths, steps: 10 },
  index: { format: hundredths, steps: 100 },
  share: { format: percent, steps: 1000, words: "per cent" },
  probability: { format: perThousand, steps: 1000, words: "deaths per 1,000 births" },
};
// The indices follow the chosen variant. The rest are indicators of the catalogue.
const INDEX_MAPS = ["cm", "cc", "ci", "ca"];
const MAP_NAMES = {
  tfr: "Total fertility rate",
  cm: "Index of marriage (Cm)",
  cc: "Index of contraception (Cc)",
  ci: "Index of postpartum infecundability (Ci)",
  ca: "Index of abortion (Ca)",
  wanted_tfr: "Wanted fertility rate",
  teen_begun_childbearing: "Teenage childbearing",
  married_by_18_20_49: "Marriage before 18 (women 20–49)",
  median_age_marriage_25_49: "Median age at marriage (women 25–49)",
  median_age_first_birth_25_49: "Median age at first birth (women 25–49)",
  median_birth_interval: "Median birth interval",
  use_any_in_union: "Use of contraception",
  use_modern_in_union: "Use of modern methods",
  unmet_need_in_union: "Unmet need for family planning",
  demand_satisfied_modern_in_union: "Demand satisfied by modern methods",
  want_no_more: "Desire for no more children",
  ideal_children: "Ideal number of children",
  infant_mortality_0_9: "Infant mortality over ten years",
  under_five_mortality_0_9: "Under-five mortality over ten years",
};

/** What can be mapped, each with its `rows`: all women's, then the regions'. */
function mapMeasures({ survey, survey_id, variant }, dimension) {
  const ofIndex = (id) => ({
    ...MAP_UNITS.index,
    field: id,
    subtitle: "The lower the index, the more it holds fertility down.",
    source: surveySource([survey], variant),
    rows: withTotal("determinants", dimension, { survey_id, variant }),
  });
  const ofIndicator = (id) => {
    const { indicator_id, population, unit } = CATALOGUE.find((entry) => entry.indicator === id);
    const scale = MAP_UNITS[unit] ?? { format: tenths, steps: 10, words: `in ${unit}` };
    return {
      ...scale,
      field: "value",
      subtitle: `${[dashed(population), scale.words].filter(Boolean).join("; ")}.`,
      rows: withTotal("indicators", dimension, { survey_id, indicator_id }),
    };
  };
  // Ca is 1 throughout where abortion is not measured.
  const isKnown = ({ id, field, rows }) =>
    id === "tfr" || rows.some((row) => has(row, field) && (id !== "ca" || row.ca < 1));
  return Object.entries(MAP_NAMES)
    .map(([id, name]) => ({ id, name, ...(INDEX_MAPS.includes(id) ? ofIndex : ofIndicator)(id) }))
    .filter(isKnown);
}

function mapsSection(view, redraw) {
  const { survey_id, group } = view;
  const all = select("map_regions", { survey_id });
  const dimensions = unique(all.map((row) => row.dimension));
  if (!dimensions.length) return [absent("This survey has no regions, or none with boundaries.")];
  const [dimension, dimensionMenu] = choose("map-breakdown", "Areas", dimensions, {
    name: dimensionName,
    fallback: [view.dimension, "region", ...dimensions].find((each) => dimensions.includes(each)),
    redraw,
  });
  const [measure, measureMenu] = choose("map-figure", "Figure", mapMeasures(view, dimension), {
    key: (each) => each.id,
    name: (each) => each.name,
    redraw,
  });
  const areas = all.filter((area) => area.dimension === dimension);
  const names = areas.filter((area) => area.category && area.shapes).map((area) => area.category);
  const [found, findMenu] = choose("map-find", "Point out", ["", ...names], {
    name: (name) => name || "None",
    fallback: areas.find(isGroup(group))?.category ?? "",
    redraw,
  });
  const menus = [measureMenu, findMenu, ...(dimensions.length > 1 ? [dimensionMenu] : [])];
  return [mapFigure(view.survey, areas, measure, found, menus)];
}

function mapFigure(survey, areas, measure, found, menus) {
  const { field, format, rows } = measure;
  const regions = areas
    .filter((area) => area.category)
    .map((area) => ({ ...area, ...rows.find(isGroup(area)) }));
  const order = ranked(regions, field);
  const classes = shadeClasses(
    order.map((row) => row[field]),
    measure,
  );
  const shadeOf = (row) => {
    if (!row.category) return UNSHADED.outside;
    if (row.reliability === "suppress") return UNSHADED.withheld;
    return has(row, field) ? classes.find((each) => each.holds(row[field])) : UNSHADED.missing;
  };
  const outlines = new Map(
    select("map_outlines", { layout: areas[0].layout }).map((row) => [row.shapes, row.outline]),
  );
  const drawn = [...areas.filter((area) => !area.category), ...regions]
    .filter((row) => row.shapes)
    .map((row) => ({
      ...JSON.parse(outlines.get(row.shapes)),
      shade: shadeOf(row),
      name: row.category,
      text: row.category && shown(row, field, format),
      tip: row.category
        ? `${row.category}: ${withLimits(row, field, format)}`
        : `${row.shapes}: in no region of this survey`,
    }));

  const extent = range(regions, field, format);
  const listed = unique([...rows.filter((row) => row.dimension === "total"), ...order, ...regions]);
  return figure("map", {
    title: extent ? `${measure.name} ranges ${extent}` : measure.name,
    subtitle: measure.subtitle,
    source: measure.source,
    menus,
    open: true,
    keys: [
      ...classes,
      ...Object.values(UNSHADED).filter((key) => drawn.some((area) => area.shade === key)),
    ],
    chart: drawn.some((area) => area.name) && mapChart(drawn, found),
    reason: "No region's name matches a shape of the boundaries.",
    tables: [
      tableOf(dimensionName(areas[0].dimension), listed, groupName, [
        [measure.name, field, format],
      ]),
    ],
    notes: [
      ...matchingNotes(survey, areas),
      "Regions of different colours may differ by no more than sampling error.",
      ...notesOf(regions),
    ],
  });
}

/** Equal classes with round limits. A value falls in the class of the figure that is printed. */
function shadeClasses(values, { format, steps }) {
  if (!values.length) return [];
  const printed = (value) => Math.round(value * steps + 1e-7);
  const [least, most] = [Math.min(...values), Math.max(...values)].map(printed);
  const span = (width) => Math.floor(most / width) - Math.floor(least / width) + 1;
  const width = [1, 10, 100, 1000, 10000]
    .flatMap((power) => [power, 2 * power, 5 * power])
    .find((each) => span(each) <= SHADES.length);
  const count = span(width);
  return Array.from({ length: count }, (_, i) => {
    const first = (Math.floor(least / width) + i) * width;
    // A share or an index stops at 1.
    const last = first === steps && most === steps ? first : first + width - 1;
    const shade = count > 1 ? Math.round((i * (SHADES.length - 1)) / (count - 1)) : 2;
    return {
      name: unique([first, last].map((limit) => format(limit / steps))).join(" to "),
      colour: SHADES[shade],
      isDark: shade > 3,
      holds: (value) => printed(value) >= first && printed(value) <= last,
    };
  });
}

function matchingNotes(survey, areas) {
  const [{ boundary_set, boundary_year }] = areas;
  const listed = (words, rows) =>
    rows.length > 0 && `${words}: ${rows.map((row) => row.category ?? row.shapes).join(", ")}.`;
  return [
    listed(
      "Not drawn, for want of a shape",
      areas.filter((area) => !area.shapes),
    ),
    listed(
      "Shapes that match no region",
      areas.filter((area) => area.shapes && area.is_unmatched),
    ),
    areas.some((area) => area.is_unmatched) && "Rows of the table region_shapes can pair them.",
    `Boundaries: ${boundary_set}.`,
    boundary_year &&
      boundary_year !== survey.year &&
      `They were drawn for a survey of ${boundary_year}, and regions may have changed.`,
  ];
}

function mapChart(areas, found) {
  const corners = areas.flatMap((area) => area.polygons.flatMap(([shell]) => shell));
  const [right, bottom] = [0, 1].map((i) =>
    corners.reduce((most, corner) => Math.max(most, corner[i]), 1),
  );
  // A phone's map is drawn at its own size, so that its labels stay legible.
  const scale = Math.min(Math.min(MAP_SIZE.width, FULL - 24) / right, MAP_SIZE.height / bottom);

  const rows = areas.map(({ shade, name, text, tip, polygons, centre, room }) => {
    const radius = room * scale;
    const isNamed = name && radius > 12 && radius > name.length * 2.7;
    return {
      type: "Feature",
      geometry: { type: "MultiPolygon", coordinates: polygons },
      x: centre[0],
      y: centre[1],
      radius,
      name,
      tip,
      fill: shade.colour,
      ink: shade.isDark ? "white" : COLOUR.ink,
      label: isNamed ? [name, text] : text && radius > text.length * 2.3 + 1 ? [text] : [],
    };
  });
  const place = { longitude: amount("x"), latitude: amount("y") };
  const dots = rows.filter((row) => row.name && row.radius < 3);
  const pointed = rows.filter((row) => row.name === found);
  const pointedDots = dots.filter((row) => row.name === found);
  const dot = { type: "point", size: 70, opacity: 1 };
  const border = { stroke: "#5b6773", strokeWidth: 0.6, strokeJoin: "round" };
  const pointer = { stroke: COLOUR.red, strokeWidth: 2.5, strokeJoin: "round", filled: false };
  const labels = (lines, dy) =>
    layer(
      rows.filter((row) => row.label.length === lines),
      { type: "text", fontSize: 11, dy },
      { ...place, text: { field: "label" }, color: given("ink") },
    );
  return {
    width: Math.ceil(right * scale),
    height: Math.ceil(bottom * scale),
    padding: 4,
    projection: { type: "identity", scale, translate: [0, 0] },
    layer: [
      layer(rows, { type: "geoshape", ...border }, { fill: given("fill") }),
      layer(pointed, { type: "geoshape", ...pointer }, {}),
      // A city is too small to show its colour.
      layer(dots, { ...dot, ...border }, { ...place, fill: given("fill") }),
      layer(pointedDots, { ...dot, ...pointer, size: 120 }, place),
      labels(1, 0),
      labels(2, -6),
    ].filter((each) => each.data.values.length),
  };
}
