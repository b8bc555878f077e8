// Saves a chart as SVG or PNG, with its title, keys, notes and source around it.

const PICTURE_MARGIN = 24;
const PNG_SCALE = 2;
// The keys' markers, as screen.css draws them, in a box of 12 by 12.
const MARKERS = {
  square: "M0 0H12V12H0Z",
  outline: "M0 0H12V12H0Z",
  circle: "M0 6a6 6 0 1 0 12 0a6 6 0 1 0 -12 0",
  diamond: "M6 0L12 6L6 12L0 6Z",
  "triangle-up": "M6 0L12 12H0Z",
  "triangle-down": "M0 0H12L6 12Z",
  "triangle-right": "M0 0L12 6L0 12Z",
  cross: "M4 0H8V4H12V8H8V12H4V8H0V4H4Z",
};

const pictureButtons = (title) => [
  downloadButton("SVG", title, async (caption, node) => {
    return new Blob([await framedChart(caption, node)], { type: "image/svg+xml" });
  }),
  downloadButton("PNG", title, async (caption, node) => pngOf(await framedChart(caption, node))),
];

function svgElement(tag, attributes, ...children) {
  const node = document.createElementNS("http://www.w3.org/2000/svg", tag);
  for (const [name, value] of Object.entries(attributes)) node.setAttribute(name, value);
  node.append(...children);
  return node;
}

function textWidth(text, size, weight = 400) {
  const pen = document.createElement("canvas").getContext("2d");
  pen.font = `${weight} ${size}px ${THEME.font}`;
  // Another program may draw the file in a wider font.
  return 1.05 * pen.measureText(text).width;
}

function wrapped(text, width, size, weight) {
  const lines = [];
  for (const word of text.split(/\s+/)) {
    const longer = `${lines.at(-1)} ${word}`;
    if (lines.length && textWidth(longer, size, weight) <= width) lines[lines.length - 1] = longer;
    else lines.push(word);
  }
  return lines;
}

/** The text of an SVG file that needs nothing of the page. */
async function framedChart({ title, subtitle, keys, notes, source }, node) {
  await drawn;
  const chart = node.querySelector(".chart svg").cloneNode(true);
  const width = Math.max(480, Number(chart.getAttribute("width")));
  const pieces = [];
  let y = 0;
  const write = (text, size, fill, weight = 400) => {
    for (const line of text ? wrapped(text, width, size, weight) : []) {
      y += 1.4 * size;
      pieces.push(svgElement("text", { y, fill, "font-size": size, "font-weight": weight }, line));
    }
  };

  write(source.warning, 13, "#8a3b00", 700);
  write(title, 18, COLOUR.ink, 700);
  write(subtitle, 13, "#55616e");
  y += 8;
  let x = Infinity;
  for (const { name, colour, shape = "square" } of keys) {
    const room = 32 + textWidth(name, 13);
    if (x + room > width) [x, y] = [0, y + 20];
    const marker = { d: MARKERS[shape] ?? MARKERS.square, fill: colour };
    if (shape === "outline") marker.stroke = COLOUR.ink;
    pieces.push(
      svgElement("path", { ...marker, transform: `translate(${x} ${y - 11})` }),
      svgElement("text", { x: x + 18, y, fill: COLOUR.ink, "font-size": 13 }, name),
    );
    x += room;
  }
  pieces.push(svgElement("g", { transform: `translate(0 ${y + 12})` }, chart));
  y += 18 + Number(chart.getAttribute("height"));
  for (const note of notes) write(note, 12, "#55616e");

  const [across, down] = [width, y].map((length) => Math.ceil(length) + 2 * PICTURE_MARGIN);
  const size = { width: across, height: down };
  const picture = svgElement(
    "svg",
    { ...size, viewBox: `0 0 ${across} ${down}`, "font-family": THEME.font },
    svgElement("title", {}, title),
    svgElement("rect", { ...size, fill: "white" }),
    svgElement("g", { transform: `translate(${PICTURE_MARGIN} ${PICTURE_MARGIN})` }, ...pieces),
  );
  // XML forbids the control characters that a label may hold.
  return new XMLSerializer().serializeToString(picture).replace(/\p{Cc}/gu, " ");
}

async function pngOf(svg) {
  const image = new Image();
  image.src = `data:image/svg+xml;charset=utf-8,${encodeURIComponent(svg)}`;
  await image.decode();
  const canvas = element("canvas", {
    width: PNG_SCALE * image.width,
    height: PNG_SCALE * image.height,
  });
  canvas.getContext("2d").drawImage(image, 0, 0, canvas.width, canvas.height);
  return new Promise((resolve) => canvas.toBlob(resolve, "image/png"));
}
