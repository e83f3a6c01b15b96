import type { Address } from "../../../dataset/layout.js";
import { textAt, withValueAt } from "../../../util/json/value.js";
import { iconFor, iconPrefix, isAltSet, tcglText, type RawCard } from "../card.js";
import { numberFor } from "../collector-number.js";
import { printedNumber, printingOf, withoutPadding } from "../names.js";

export function relocate(card: RawCard, from: Address, to: Address): RawCard {
  let moved = card;
  const set = (value: unknown, ...path: string[]) => {
    if (value !== undefined) moved = withValueAt(moved, path, value);
  };
  if (to.lang !== from.lang) {
    set(to.lang, "lang");
    set(iconFor(iconPrefix(card), to.lang), "set_icon");
  }
  const isImported = tcglText(card, "cardID") !== undefined;
  if (isImported && (to.set !== from.set || to.name !== from.name)) {
    set(`${to.set}_${withoutPadding(to.name)}`, "ext", "tcgl", "cardID");
    if (to.set !== from.set) set(to.set, "ext", "tcgl", "key");
  }
  // An imported card may be filed under a counter, as in an alt set, and that says nothing of what is printed.
  const [printed, number] = [printedNumber(card), printingOf(to.name)];
  const goesByPrint = !isImported || (printed === printingOf(from.name) && !isAltSet(to.set));
  if (printed !== undefined && printed !== number && number !== printingOf(from.name) && goesByPrint) {
    const like = (part: string) => textAt(card, "collector_number", part);
    set(numberFor(number, like("numerator"), like("denominator")), "collector_number");
  }
  return moved;
}
