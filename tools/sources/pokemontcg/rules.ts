// A card's `rules` mix its own text with rule boxes and reminders. Only their wording tells which is which.

import type { TextEntry } from "../../generated/pokemon.js";
import { uniqueBy } from "../../util/collections.js";

const RULE_BOX = /^([^:.]{1,40} rule|How to play [^:.]{1,40}): ?(.+)$/is;
const ACE_SPEC = /^(?:ACE SPEC: )?([^.]* more than 1 ACE SPEC\b[^.]*\.)$/;
const TERA = /^(?:Tera: )?(As long as this Pokémon is on your Bench, prevent all damage\b.+)$/s;
const HELD_ITEM = /^(\p{Lu}\p{L}+(?: \p{Lu}\p{L}+)?): (.+)$/su;

/** Each must match all of a rule, since a card's own text may run on from its reminder. */
const REMINDERS = [
  /^You (may|can) play only (1|one) (Supporter|Stadium) card [^.]*\.( (When you play this card|When your turn ends|Put it (next|in)|A Stadium with)[^.]*\.)*$/,
  /^You may play (as many|any number of) Item cards [^.]*\.$/,
  /^Attach a Pokémon Tool to [^.]*\.$/,
  /^You may attach any number of Pokémon Tools [^.]*\.( You may attach only [^.]*\.)?$/,
  /^This (card|Stadium) stays in play [^.]*\.( (Discard (it|this card) if another|If (a|another) (Stadium|card) with)[^.]*\.)+$/,
];

/** The entries that stand before a card's abilities and attacks, and those that stand after them. */
export function sortRules(rules: readonly string[], isPokemon: boolean): Record<"before" | "after", TextEntry[]> {
  // Some cards have a rule twice, with its heading and without.
  const entries = uniqueBy(
    rules.map((rule) => entryOf(rule, isPokemon)),
    ({ text }) => text,
  );
  const ofKind = (...kinds: TextEntry["kind"][]) => entries.filter(({ kind }) => kinds.includes(kind));
  const paragraphs = ofKind("TEXT_BOX").map(({ text }) => text);
  const own: TextEntry[] = paragraphs.length > 0 ? [{ kind: "TEXT_BOX", text: paragraphs.join("\n\n") }] : [];
  // As in the official export, the limit on ACE SPEC cards opens the text.
  const opens = ({ text = "" }: TextEntry) => ACE_SPEC.test(text);
  const boilerplate = ofKind("REMINDER", "RULE_BOX");
  return {
    before: [...boilerplate.filter(opens), ...ofKind("EFFECT", "HELD_ITEM"), ...own],
    after: boilerplate.filter((entry) => !opens(entry)),
  };
}

function entryOf(rule: string, isPokemon: boolean): TextEntry {
  const [, boxName, boxText] = RULE_BOX.exec(rule) ?? [];
  if (boxText) return { kind: "RULE_BOX", name: boxName, text: boxText };
  if (!isPokemon) {
    const limit = ACE_SPEC.exec(rule)?.[1];
    if (limit) return { kind: "REMINDER", text: limit };
    return { kind: REMINDERS.some((reminder) => reminder.test(rule)) ? "REMINDER" : "TEXT_BOX", text: rule };
  }
  const tera = TERA.exec(rule)?.[1];
  if (tera) return { kind: "EFFECT", name: "Tera", text: tera };
  const [, item, effect] = HELD_ITEM.exec(rule) ?? [];
  return effect ? { kind: "HELD_ITEM", name: item, text: effect } : { kind: "RULE_BOX", text: rule };
}
