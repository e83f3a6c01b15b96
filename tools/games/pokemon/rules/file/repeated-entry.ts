import { groupsBy } from "../../../../util/collections.js";
import { capitalize, quote } from "../../../../util/wording.js";
import { entryName } from "../../field-names.js";
import { cardRule } from "../support/card-rule.js";

export const repeatedEntry = cardRule({
  id: "repeated-entry",
  severity: "warning",
  doc: "No tag, artist, attack or other text is listed twice.",
  supersedes: ["text-structure"],
  reads: ["tags", "artists", "text"],
  *check({ tags = [], artists, text = [] }) {
    const hint = "Remove one of them.";
    for (const [index, tag] of repeats(tags, (it) => it)) {
      yield { path: ["tags", index], message: `The tag ${tag} is listed twice.`, hint };
    }
    for (const [index, artist] of repeats(artists?.list ?? [], (it) => it)) {
      yield { path: ["artists", "list", index], message: `The artist ${quote(artist)} is listed twice.`, hint };
    }
    const [again] = repeats(text, (entry) => `${entry.kind} ${entry.name ?? entry.text ?? ""}`);
    if (again) {
      const message = `${capitalize(entryName(again[1]) ?? "")} is on the card twice.`;
      yield { path: ["text"], message, hint: "Remove one of them, or correct its name." };
    }
  },
});

/** The items that are like an earlier one, each with its place. */
function repeats<T>(items: readonly T[], keyOf: (item: T) => string): [number, T][] {
  if (items.length < 2) return [];
  return groupsBy(items.entries(), ([, item]) => keyOf(item)).flatMap((alike) => alike.slice(1));
}
