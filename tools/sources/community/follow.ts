import type { RawCard } from "../../games/pokemon/card.js";
import { iconFor, iconPrefix } from "../../games/pokemon/card.js";
import { reachOf } from "../../games/pokemon/editing/reach.js";
import { canonical } from "../../games/pokemon/print.js";
import { unique } from "../../util/collections.js";
import { isObject, listAt, omit, textAt, valueAt } from "../../util/json/value.js";

/**
 * A card that follows another of its printing, as a community card follows the official one. In the model's language it
 * is the model in its own finish. In another, it keeps its words and takes the game values.
 */
export function withValuesOf(card: RawCard, model: RawCard): RawCard {
  const isSameLanguage = card.lang === model.lang;
  const follows = (key: string) => reachOf([key]) === "printing" || (isSameLanguage && reachOf([key]) === "language");
  const only = (it: RawCard, wanted: boolean) => Object.entries(it).filter(([key]) => follows(key) === wanted);
  const followed = Object.fromEntries([...only(card, false), ...only(model, true)]);
  if (isSameLanguage) return canonical(followed);
  const icon = iconFor(iconPrefix(model), textAt(card, "lang") ?? "") ?? card.set_icon;
  const stale = model.stage === "BASIC" ? ["evolves_from"] : [];
  const own = { set_icon: icon, ...withBothTags(card, model), ...withAttackValues(card, model) };
  return canonical(omit({ ...followed, ...own }, stale));
}

/** The card keeps its rule boxes and effects, so it keeps their tags, which the export sometimes lacks. */
function withBothTags(card: RawCard, model: RawCard): RawCard {
  const tags = unique([...listAt(model, "tags"), ...listAt(card, "tags")]);
  return tags.length > 0 ? { tags } : {};
}

function withAttackValues(card: RawCard, model: RawCard): RawCard {
  const attacksOf = (it: RawCard) => listAt(it, "text").filter((entry) => valueAt(entry, "kind") === "ATTACK");
  const [ours, theirs] = [attacksOf(card), attacksOf(model)];
  if (ours.length === 0 || ours.length !== theirs.length) return {};
  const text = listAt(card, "text").map((entry) => {
    const attack = theirs[ours.indexOf(entry)];
    if (!isObject(entry) || !isObject(attack)) return entry;
    return { ...omit(entry, ["cost", "damage"]), ...omit(attack, ["name", "text"]) };
  });
  return { text };
}
