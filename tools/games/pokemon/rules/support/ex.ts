import type { SoundCard } from "../../check-schema.js";
import { entriesOf, hasTag } from "./card-rule.js";

/** Whether a card is a Pokémon ex, by its tag and rule box. It is undefined if those two disagree. */
export function isEx(card: Pick<SoundCard, "tags" | "text">): boolean | undefined {
  const isTagged = hasTag(card, "EX_LOWER");
  return isTagged === entriesOf(card, "RULE_BOX").length > 0 ? isTagged : undefined;
}
