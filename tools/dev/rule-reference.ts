import { format } from "prettier";
import { commonRules, readingRules } from "../analysis/rules/index.js";
import { unusedAcceptance } from "../analysis/rules/unused-acceptance.js";
import type { Rule, RuleInfo } from "../games/rule.js";
import { gameRules } from "../games/rules.js";

const SCOPES: Record<Rule["scope"], string> = {
  file: "one file",
  printing: "the foils and languages of one card",
  set: "one set",
  dataset: "the whole dataset",
};

/** The text of docs/rules.md. */
export function ruleReference(): Promise<string> {
  const page = [
    "<!-- Generated from the rules by `npm run generate`. Do not edit. -->",
    "# Rules",
    "`cardstock validate` and `cardstock bundle` run all of these. [Contributing](../CONTRIBUTING.md#check-your-change)\n" +
      "explains errors and warnings, and [Accuracy](accuracy.md#mistakes-in-cards) says what no rule can catch.",
    section("Every game: files and bookkeeping", [...readingRules, ...commonRules, unusedAcceptance]),
    ...Object.entries(gameRules).flatMap(([id, rules]) =>
      Object.entries(SCOPES).flatMap(([scope, title]) => {
        const inScope = rules.filter((rule) => rule.scope === scope);
        return inScope.length > 0 ? section(`\`${id}\`: ${title}`, inScope) : [];
      }),
    ),
  ];
  return format(page.join("\n\n"), { parser: "markdown" });
}

function section(title: string, rules: RuleInfo[]): string {
  const items = rules.map(
    ({ id, severity, doc, fixes }) => `- **\`${id}\`** (${severity}). ${doc}${fixes ? ` _Fix:_ ${fixes}` : ""}`,
  );
  return `## ${title}\n\n${items.join("\n")}`;
}
