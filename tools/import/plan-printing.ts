// Merges one generated printing with the cards that are held of it.

import { isDistinct } from "../dataset/dataset.js";
import { addressOf, printingId, variantId, type Address } from "../dataset/layout.js";
import { doubtIn } from "../dataset/stored-file.js";
import { sideBySide, WHOLE_CARD } from "../dataset/upstream-conflicts.js";
import { withValuesOf, type GeneratedCard, type GeneratedPrinting } from "../sources/community/index.js";
import { groupBy, groupsBy, unique } from "../util/collections.js";
import { isObject, isSameJson, valueAt } from "../util/json/value.js";
import type { HeldCard } from "./held.js";
import { correctionsOf, fieldIn, merge, mergeAll, type Merged } from "./merge.js";
import { hasValue, inPrinting, unchanged, type Outcome, type PlanContext, type PrintingPlan } from "./outcome.js";
import { acceptancesOn, withSharedCorrections, type Sibling } from "./share.js";

export interface PrintingInput {
  generated: GeneratedPrinting;
  cards: readonly HeldCard[];
  /** Those whose source has no snapshot yet. */
  waiting: ReadonlySet<HeldCard>;
  /** The files that no import wrote, by the ids that they will have. Those that are adopted leave it. */
  unrecorded: Map<string, HeldCard>;
}

export function planPrinting(
  context: PlanContext,
  { generated, cards, waiting, unrecorded }: PrintingInput,
): PrintingPlan {
  const { game } = context;
  const id = `${generated.set}/${generated.name}`;
  const homeOf = ({ home }: HeldCard) => inPrinting(game, home, id);
  // If a person has moved the printing as a whole, its new cards join it there.
  const [place = id] = groupsBy(
    cards.filter(({ file }) => file),
    ({ home }) => printingId(home, game),
  ).flatMap((some) => {
    const places = unique(some.map((card) => printingId(followed(context, card, id), game)));
    return places.length === 1 && places[0] !== id ? places : [];
  });
  const placeOf = (card: HeldCard) => followed(context, card, isMoved(card) ? id : place);
  const rank = (card: HeldCard) =>
    !card.file ? 3 : isMoved(card) ? 0 : variantId(card.at) === variantId(homeOf(card)) ? 1 : 2;
  const byHome = groupBy(
    cards.toSorted((a, b) => rank(a) - rank(b)),
    (card) => variantId(homeOf(card)),
  );
  const kept = (card: HeldCard) => unchanged(card, { home: homeOf(card), at: placeOf(card) });
  const siblings = new Map<Outcome, Merged>();

  const outcomes = generated.cards.flatMap((card): Outcome[] => {
    const home = inPrinting(game, card, id);
    const [first, ...more] = byHome.get(variantId(home)) ?? [];
    byHome.delete(variantId(home));
    if (first && waiting.has(first) && card.origin !== "official")
      return [kept(first), ...more.map((it) => unchanged(it))];
    if (first && !first.value && (first.file || !(context.restore && context.isAsked(card))))
      return [
        { ...kept(first), generated: card, refusal: unreadable(first) },
        ...more.filter(({ file }) => file).map((it) => unchanged(it)),
      ];

    const held = [first ?? [], more].flat().filter(hasValue);
    const at = held[0] ? placeOf(held[0]) : inPrinting(game, home, place);
    const typed = held[0] ? undefined : meetUnrecorded(context, card, at, unrecorded);
    if (typed && !("adopted" in typed)) return typed.outcomes;
    const { rivals, ...merged } = mergeAll(game, typed ? [typed.adopted] : held, card.card);
    const placed = held.some(isMoved) && variantId(at) === variantId(home);
    const from = typed ? [typed.card] : held.filter((it) => !rivals.includes(it));
    const outcome = {
      home,
      at,
      value: merged.value,
      entry: { ...merged.entry, origin: card.origin, placed },
      from,
      generated: card,
    };
    siblings.set(outcome, merged);
    const refusal = {
      message: `The sources now have it as ${variantId(at)}, which has other corrections. Delete one of the two.`,
      fields: [],
    };
    return [outcome, ...held.filter((it) => rivals.includes(it)).map((it) => unchanged(it, { refusal }))];
  });

  const left = [...byHome.values()].flat();
  const asSibling = (merged: Merged, lang: string, from: readonly HeldCard[]): Sibling => ({
    ...merged,
    lang,
    accepted: from.flatMap(({ at }) => acceptancesOn(context.sets.get(at.set)?.info.accepted, at)),
  });
  const asHeld = (some: readonly HeldCard[]) =>
    some.filter(hasValue).map((it) => asSibling({ ...it, corrected: correctionsOf(game, it) }, it.home.lang, [it]));
  const correcting = [...siblings].flatMap(([{ home, from }, it]) =>
    it.corrected.length > 0 ? asSibling(it, home.lang, from) : [],
  );
  // A card that is on its way out has a say only in the cards that may be taking its place.
  const [forAll, forNew] = [[...correcting, ...asHeld([...waiting])], asHeld(left.filter((it) => !waiting.has(it)))];
  function share(outcome: Outcome, merged: Merged): Outcome {
    const offering = outcome.from.length > 0 ? forAll : [...forAll, ...forNew];
    if (offering.length === 0) return outcome;
    const { value, entry, inherited } = withSharedCorrections(
      game,
      asSibling(merged, outcome.home.lang, outcome.from),
      offering,
    );
    return Object.assign(outcome, { value, entry: { ...outcome.entry, ...entry }, inherited });
  }
  for (const [outcome, merged] of siblings) share(outcome, merged);

  const written = [...siblings.keys()];
  const retired = left.filter((card) => {
    const nearest = nearestTo(card, written);
    const isOpen = hasValue(card) && !waiting.has(card);
    const isApart = variantId(placeOf(card)) !== variantId(inPrinting(game, card.home, place));
    if (isOpen && nearest && !isApart && !isWorkedOn(context, card, nearest)) return true;
    const model = isOpen ? nearest?.generated?.card : undefined;
    const merged = model && card.value && merge(game, { ...card, value: card.value }, withValuesOf(card.value, model));
    const outcome = { ...kept(card), isDropped: isOpen };
    outcomes.push(
      merged
        ? share({ ...outcome, value: merged.value, entry: { ...merged.entry, origin: card.entry.origin } }, merged)
        : outcome,
    );
    return false;
  });
  return { place, generated, outcomes, retired };
}

export function isMoved({ home, at, entry }: HeldCard): boolean {
  return entry.placed === true || variantId(home) !== variantId(at);
}

/** Where a card goes when its printing gets an id. The set or the number that a person has given it stays. */
export function followed({ game, homeOf }: PlanContext, { home, at, entry }: HeldCard, printing: string): Address {
  const there = inPrinting(game, at, printing);
  const isRenumbered = game.identity.printingOf(at.name) !== game.identity.printingOf(home.name);
  const set = entry.placed || at.set !== home.set ? homeOf(at.set) : there.set;
  return { set, lang: at.lang, name: entry.placed || isRenumbered ? at.name : there.name };
}

export function unreadable({ file }: HeldCard): Outcome["refusal"] {
  const doubt = file && doubtIn(file);
  return doubt && { message: `It cannot be read (line ${doubt.line}): ${doubt.message}`, fields: [] };
}

/** In its own language and finish if there is one, or else the plainest. */
export function nearestTo({ home, value }: HeldCard, outcomes: readonly Outcome[]): Outcome | undefined {
  const suffixOf = ({ name }: Address) => name.replace(/^[^_]*/, "");
  const distance = (it: Outcome) =>
    [
      it.home.lang !== home.lang,
      it.home.lang !== "en-US",
      suffixOf(it.home) !== suffixOf(home),
      valueAt(it.value, "foil", "mask") !== valueAt(value, "foil", "mask"),
    ].reduce((sum, isFurther) => 2 * sum + Number(isFurther), 0) *
      1000 +
    it.home.name.length;
  return outcomes.filter(hasValue).sort((a, b) => distance(a) - distance(b))[0];
}

/** Whether a person has corrected or accepted anything in a card that `nearest` does not have too. */
export function isWorkedOn({ game, sets, held }: PlanContext, card: HeldCard, nearest?: Outcome): boolean {
  const { at, value, entry } = card;
  const linkKey = `${at.set}/variants ${at.name}`;
  const [link, linkEntry = {}] = [held.values.get(linkKey), held.entries.get(linkKey)];
  const isShared = (field: string) => {
    const there = nearest?.value && game.editing.counterpart(field.split("."), value, nearest.value)?.join(".");
    return there !== undefined && isSameJson(fieldIn(value, field), fieldIn(nearest?.value, there));
  };
  return (
    acceptancesOn(sets.get(at.set)?.info.accepted, at).length > 0 ||
    (isObject(link) && correctionsOf(game, { value: link, entry: linkEntry }).length > 0) ||
    (value ? !correctionsOf(game, { value, entry }).every(isShared) : card.file !== undefined)
  );
}

/** For a generated card whose place, or whose very finish, a file has that no import wrote. */
function meetUnrecorded(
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
  if (!card) {
    const hasTwin = [...unrecorded].some(
      ([id, it]) =>
        addressOf(id).set === at.set &&
        it.at.lang === at.lang &&
        it.value &&
        !isMarked(it) &&
        variantOf(it.value) === variantOf(theirs),
    );
    return hasTwin && !isOfficial ? { outcomes: [] } : undefined;
  }

  unrecorded.delete(variantId(at));
  const keep = (more: Partial<Outcome>) => ({
    outcomes: [
      unchanged(card, { home: at, at, value: card.value, entry: { origin: card.entry.origin }, generated, ...more }),
    ],
  });
  if (!card.value) return keep({ refusal: unreadable(card) });
  const ours = game.identity.relocate(card.value, card.at, at);
  const fields = sideBySide(game, ours, theirs, game.identity.contradictions?.(theirs, ours) ?? []);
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
  return isObject(value) ? { card, adopted: { value, entry: merge(game, undefined, generated.card).entry } } : keep({});
}
