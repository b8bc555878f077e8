import { readdirSync, readFileSync } from "node:fs";

import js from "@eslint/js";
import { parse } from "espree";
import globals from "globals";

const ASSETS = "ingest/fertility_warehouse/report/assets";

const namesIn = (pattern) => pattern.elements?.flatMap(namesIn) ?? [pattern.name];

function declaredIn(file) {
  const { body } = parse(readFileSync(file, "utf8"), { ecmaVersion: 2023, sourceType: "module" });
  return body.flatMap((node) =>
    (node.declarations ?? [node]).flatMap(({ id }) => (id ? namesIn(id) : [])),
  );
}

// The report's scripts are joined into one module, so each sees what the others declare.
const scripts = readdirSync(ASSETS)
  .filter((name) => name.endsWith(".js"))
  .map((name) => [`${ASSETS}/${name}`, declaredIn(`${ASSETS}/${name}`)]);

export default [
  { ignores: ["**/.*/", "site/", "target/"] },
  js.configs.recommended,
  { rules: { eqeqeq: "error", "no-var": "error", "prefer-const": "error" } },
  ...scripts.map(([file]) => ({
    files: [file],
    languageOptions: {
      ecmaVersion: 2023,
      globals: {
        ...globals.browser,
        vegaEmbed: "readonly",
        ...Object.fromEntries(
          scripts.flatMap(([other, names]) =>
            other === file ? [] : names.map((name) => [name, "readonly"]),
          ),
        ),
      },
    },
    rules: {
      "no-unused-vars": ["error", { varsIgnorePattern: usedOutside(file) }],
      // Text reaches the page only as text, and the page asks for nothing.
      "no-restricted-properties": [
        "error",
        ...["innerHTML", "outerHTML", "insertAdjacentHTML"].map((property) => ({ property })),
      ],
      "no-restricted-globals": ["error", "fetch", "XMLHttpRequest", "WebSocket", "eval"],
    },
  })),
];

/** A pattern of the names of this script that another mentions. */
function usedOutside(file) {
  const others = scripts.filter(([other]) => other !== file);
  const words = new Set(others.flatMap(([other]) => readFileSync(other, "utf8").match(/\w+/g)));
  return `^(${declaredIn(file)
    .filter((name) => words.has(name))
    .join("|")})$`;
}
