import { isDistinct } from "../dataset/dataset.js";
import { baseFor } from "../dataset/digests.js";
import { variantId, type Address } from "../dataset/layout.js";
import { sideBySide, WHOLE_CARD } from "../dataset/upstream-conflicts.js";
import type { GeneratedCard } from "../sources/community/index.js";
import { isObject, isSameJson } from "../util/json/value.js";
import type { HeldCard } from "./held.js";
import { unchanged, unreadable, type Outcome, type PlanContext } from "./outcome.js";

/** For a generated card whose place, or whose very finish, a file has that no import wrote. */
export function meetUnrecorded(
  { game, sets }: PlanContext,
  generated: GeneratedCard,
  at: Address,
  unrecorded: Map<string, HeldCard>,
) {
  if (unrecorded.size === 0) return undefined;
  const [card, theirs] = [unrecorded.get(variantId(at)), game.identity.relocate(generated.card, generated, at)];
  const variantOf = (value: unknown) => game.identity.identify(value, at.set).variant;
  const isMarked = (it: HeldCard) => [sets.get(it.at.set) ?? []].flat().some((set) => isDistinct(set, it.at.name));
  const isOfficial = generated.origin === "official";
  const contradictions = (ours: unknown) => game.identity.contradictions?.(theirs, ours) ?? [];
  if (!card) {
    // Only a variant's label is free. If someone has typed this very variant under another, it is there already.
    const isLabelled = !isOfficial && game.identity.printingOf(at.name) !== at.name;
    const isTwin = ([id, it]: [string, HeldCard]) =>
      id.startsWith(`${at.set}/${at.lang}/`) &&
      it.value !== undefined &&
      !isMarked(it) &&
      variantOf(it.value) === variantOf(theirs) &&
      contradictions(it.value).length === 0;
    return isLabelled && [...unrecorded].some(isTwin) ? { outcomes: [] } : undefined;
  }

  unrecorded.delete(variantId(at));
  const keep = (more: Partial<Outcome>) => ({
    outcomes: [
      unchanged(card, { home: at, at, value: card.value, entry: { origin: card.entry.origin }, generated, ...more }),
    ],
  });
  if (!card.value) return keep({ refusal: unreadable(card) });
  const ours = game.identity.relocate(card.value, card.at, at);
  const fields = sideBySide(game, ours, theirs, contradictions(ours));
  if (isOfficial && isMarked(card))
    return keep({
      refusal: { message: "set.json lists it as distinct, but an imported card needs its name.", fields: [] },
    });
  if (isOfficial && variantOf(ours) !== variantOf(theirs))
    return keep({ refusal: { message: "It is another card or variant than the sources have under this id.", fields } });
  if (fields.length > 0) return keep({ entry: { origin: card.entry.origin, conflicts: { [WHOLE_CARD]: theirs } } });
  // A card that was typed from the print knows more than the community sources, so only the official export completes it.
  const whole = isOfficial
    ? game.identity.merge(theirs, ours).card
    : isSameJson(theirs, ours) || card.entry.origin
      ? theirs
      : undefined;
  const value = whole && game.identity.relocate(whole, at, generated);
  return isObject(value) ? { card, adopted: { value, entry: { base: baseFor(game, generated.card) } } } : keep({});
}
