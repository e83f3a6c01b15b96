import { format } from "prettier";
import { declarationsOf } from "../bundle/declarations.js";
import { readSchemas } from "../dataset/schemas.js";
import { formats } from "../formats/index.js";
import { datasetRules, readingRules, setRules } from "../validate/rules/index.js";

/** The files that derive from others, by their path from the repository's root. */
export async function generatedFiles(): Promise<Map<string, string>> {
  const schemas = [...readSchemas()];
  const formatOf = (name: string) => formats.find(({ id }) => name.startsWith(`${id}-`));
  const typesFor = (owner: unknown) => declarationsOf(new Map(schemas.filter(([name]) => formatOf(name) === owner)));

  const files = new Map([
    ["docs/rules.md", await ruleReference()],
    ["tools/dataset/types.generated.ts", await typesFor(undefined)],
  ]);
  for (const owner of formats) files.set(`tools/formats/${owner.id}/types.generated.ts`, await typesFor(owner));
  return files;
}

function ruleReference(): Promise<string> {
  const rules = [
    ...readingRules.map((rule) => ({ ...rule, scope: "file" })),
    ...formats.flatMap(({ rules: own }) => own),
    ...setRules,
    ...datasetRules,
  ];
  const page = [
    "<!-- Generated from the rules by `npm run generate`. Do not edit. -->",
    "",
    "# Rules",
    "",
    "`cardstock validate` and `cardstock bundle` run all of these. An **error** means that a file cannot be right as",
    "written, or that two files contradict each other, and it stops a bundle. A **warning** means probably wrong, or only",
    "untidy, and it fails only `validate --strict`.",
    "",
    "| Rule | Severity | Scope | What must hold |",
    "|---|---|---|---|",
    ...rules.map(({ id, severity, scope, doc }) => `| \`${id}\` | ${severity} | ${scope} | ${doc} |`),
  ];
  return format(page.join("\n"), { parser: "markdown" });
}
