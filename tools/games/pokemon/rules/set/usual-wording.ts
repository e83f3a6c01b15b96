import type { SoundCard } from "../../check-schema.js";
import { isTodayInFull } from "../../eras.js";
import { tidy } from "../../tidy.js";
import { entriesOf, hasTag } from "../support/card-rule.js";
import { contrast, labelOf } from "../support/explain-dissent.js";
import { entryWording, inLanguage, within } from "../support/facts.js";
import { majorityRule } from "../support/set-rule.js";

export const usualWording = majorityRule({
  id: "usual-wording",
  severity: "warning",
  doc: "On official and hand-typed cards of today, a reminder, rule box or Tera effect is worded as on most such cards of its set and language.",
  factsOf({ card, doubtful, background }) {
    if (!isTodayInFull(background) || doubtful.includes("tags") || doubtful.includes("subtype")) return [];
    const facts = entriesOf(card, "EFFECT", "RULE_BOX", "REMINDER").flatMap(({ entry, index }) =>
      entryWording(entry).map((it) =>
        within(`${entry.kind} ${purposeOf(card, index)}`, it, ["text", index, ...it.path]),
      ),
    );
    return inLanguage(card, facts, foldApostrophes);
  },
  explain(odd, usual, share) {
    const [ours, theirs] = contrast(odd, usual);
    const isByKind = odd.variant.card.text?.[Number(odd.path[1])]?.kind === "REMINDER";
    return {
      message: `${labelOf(odd)} ${ours}, but ${theirs} on ${share} such cards in this set.`,
      hint: `Copy it from the card${isByKind ? ", and check the card's subtype" : ""}.`,
    };
  },
});

/** Equal for the entries of one kind that should read the same. */
function purposeOf(card: SoundCard, index: number): string {
  const { text = [] } = card;
  if (text[index]?.kind === "EFFECT") return "Tera";
  if (index < text.length - 1) return "not last";
  return card.subtype ?? (hasTag(card, "MEGA_EVOLUTION") ? "Mega" : "ex");
}

function foldApostrophes(text: string): string {
  return tidy(text).replaceAll("’", "'");
}
