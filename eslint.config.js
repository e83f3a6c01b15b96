import js from "@eslint/js";
import { defineConfig } from "eslint/config";
import tseslint from "typescript-eslint";

// A folder of tools/ may import only from the rows below its own. See docs/architecture.md.
const LAYERS = [
  ["dev"],
  ["cli"],
  ["release", "client", "site"],
  ["bundle", "review"],
  ["import", "edit", "lookup", "diff", "validate"],
  ["dedupe"],
  ["sources"],
  ["games"],
  ["dataset"],
  ["io"],
  ["util"],
];
const TESTS = ["tools/**/*.test.ts", "tools/testing/**", "tools/e2e/**"];
const PRINTERS = ["tools/cli/**", "tools/dev/**"];

/** Forbids static and dynamic imports whose path matches one of the patterns. */
function forbidImports(files, patterns) {
  const selectors = patterns.map(({ regex, message }) => ({
    selector: `ImportExpression[source.value=/${regex.replaceAll("/", "\\u002F")}/]`,
    message,
  }));
  return {
    files,
    ignores: TESTS,
    rules: { "no-restricted-imports": ["error", { patterns }], "no-restricted-syntax": ["error", ...selectors] },
  };
}

/** The rules for the files at one depth below a layer's folder. The depth says which paths lead out of the folder. */
function keepLayer(folder, depth) {
  const row = LAYERS.findIndex((layer) => layer.includes(folder));
  const above = [...LAYERS.slice(0, row + 1).flat(), "testing", "e2e"].filter((other) => other !== folder);
  const tools = `^([.][.]/){${depth + 1}}([.][.]/tools/)?`;
  return forbidImports(
    [`tools/${folder}/${"*/".repeat(depth)}*.{ts,tsx}`],
    [
      {
        regex: `${tools}(${folder === "dev" ? "" : "(index|library)[.]|"}(${above.join("|")})/)`,
        message: `${folder}/ may import only from lower layers.`,
      },
      { regex: `${tools}sources/[^/]+/`, message: "Only sources/ knows a source. Use the Source interface." },
      ...(folder === "sources"
        ? []
        : [
            { regex: `${tools}games/[^/]+/`, message: "Only games/ and sources/ know a game. Use the Game interface." },
          ]),
    ],
  );
}

export default defineConfig(
  { ignores: ["dist/", "site/"] },
  js.configs.recommended,
  { files: ["tools/**/*.{ts,tsx}"], extends: [tseslint.configs.strict] },
  {
    files: TESTS,
    rules: {
      "no-restricted-syntax": [
        "error",
        { selector: "Identifier[name='cpSync']", message: "It garbles accented paths on Windows. Use copyPath." },
      ],
    },
  },
  {
    files: ["tools/**/*.{ts,tsx}"],
    ignores: TESTS,
    extends: [tseslint.configs.strictTypeChecked],
    languageOptions: { parserOptions: { projectService: true, tsconfigRootDir: import.meta.dirname } },
    rules: {
      "@typescript-eslint/consistent-type-assertions": ["error", { assertionStyle: "never" }],
      "@typescript-eslint/restrict-template-expressions": ["error", { allowNumber: true }],
    },
  },
  {
    files: ["tools/**/*.{ts,tsx}"],
    ignores: [...TESTS, ...PRINTERS],
    rules: {
      "no-console": "error",
      "no-restricted-properties": [
        "error",
        ...["stdout", "stderr", "exit", "exitCode"].map((property) => ({
          object: "process",
          property,
          message: "Only cli/ prints or exits.",
        })),
      ],
    },
  },
  LAYERS.flat().flatMap((folder) => [0, 1, 2, 3].map((depth) => keepLayer(folder, depth))),
  forbidImports(
    ["tools/index.ts"],
    [{ regex: "^[.]/(cli|dev|e2e|testing)/", message: "The library holds jobs only." }],
  ),
);
