import { readFileSync } from "node:fs";
import { format } from "prettier";
import { declarationsOf } from "../bundle/declarations.js";
import { tagReference } from "../games/duels/reference.js";
import { games } from "../games/index.js";
import { packageFile } from "../io/package-file.js";
import { readSchemas } from "../io/schemas.js";
import { columnReference } from "./column-reference.js";
import { commandReference } from "./command-reference.js";
import { compiledChecks } from "./compiled-checks.js";
import { LIBRARY_TYPES } from "./library-files.js";
import { ruleReference } from "./rule-reference.js";

/** The schemas as types, by their path from the repository's root. */
export async function typeFiles(): Promise<Map<string, string>> {
  const schemas = [...readSchemas()];
  const gameOf = (name: string) => games.find(({ id }) => name.startsWith(`${id}-`));
  const typesFor = (owner: unknown) => declarationsOf(new Map(schemas.filter(([name]) => gameOf(name) === owner)));
  const files = new Map([["tools/generated/dataset.ts", await typesFor(undefined)]]);
  for (const owner of games) files.set(`tools/generated/${owner.id}.ts`, await typesFor(owner));
  return files;
}

/** The files that derive from others, apart from the library's own, by their path from the repository's root. */
export async function generatedFiles(): Promise<Map<string, string>> {
  const notice = "<!-- Generated from schema/ by `npm run generate`. Do not edit. -->";
  const page = (text: string) => format(`${notice}\n\n${text}`, { parser: "markdown" });

  const files = new Map([
    ["docs/commands.md", await commandReference(readFileSync(packageFile(LIBRARY_TYPES), "utf8"))],
    ["docs/columns.md", await page(columnReference())],
    ["docs/rules.md", await ruleReference()],
    ["docs/duels-reference.md", await page(tagReference())],
    ...(await typeFiles()),
    ...(await compiledChecks()),
  ]);
  return files;
}
