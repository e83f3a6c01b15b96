// Decides on every card of some sets: those that the sources give, those that they have dropped, and those typed by hand.

import { addressOf, printingId, variantId } from "../dataset/layout.js";
import { holdsId } from "../dataset/stored-game.js";
import type { Game } from "../games/game.js";
import type { GeneratedPrinting } from "../sources/community/index.js";
import { groupsBy, unique } from "../util/collections.js";
import { differingFields } from "../util/json/fields.js";
import { isSameJson } from "../util/json/value.js";
import type { HeldCard, HeldPrinting } from "./held.js";
import { correctionsOf, fieldIn, withFieldsOf } from "./merge.js";
import { hasValue, heldIn, inPrinting, leftAlone, unchanged, unreadable } from "./outcome.js";
import type { Outcome, PlanContext, PrintingPlan } from "./outcome.js";
import { pairPrintings } from "./pair.js";
import { followed, isMoved, isWorkedOn, planPrinting } from "./plan-printing.js";

/** Ends the name of a printing that waits for another to leave its place. */
export const WAITING = "--moving";

/** The printings in `deferred` are put beside their places. */
export function planCards(
  context: PlanContext,
  printings: readonly GeneratedPrinting[],
  deferred: ReadonlySet<GeneratedPrinting>,
): PrintingPlan[] {
  const { game, held, homeOf } = context;
  const { heldBy, pairs, replaced, placeOf } = pairPrintings(game, held.printings, printings, homeOf);
  const idOf = (it: GeneratedPrinting) => `${it.set}/${it.name}${deferred.has(it) ? WAITING : ""}`;
  const moves = new Map(
    [...pairs].flatMap(([{ cards }, to]) => cards.map(({ home }) => [printingId(home, game), idOf(to)])),
  );
  const unrecorded = new Map<string, HeldCard>();
  for (const card of held.unrecorded) {
    const id = printingId(card.at, game);
    const moved = variantId(inPrinting(game, card.at, moves.get(id) ?? id.replace(/^[^/]+/, homeOf)));
    unrecorded.set(card.value && !held.values.has(moved) && !unrecorded.has(moved) ? moved : variantId(card.at), card);
  }
  const orphans = new Map(held.printings.filter((it) => !pairs.has(it)).map((it) => [it, placeOf(it)]));

  const plans = printings.flatMap((generated): PrintingPlan[] => {
    const own = heldBy.get(generated) ?? [];
    const cards = own.flatMap((it) => (replaced.has(it) ? it.cards.map((card) => inDoubt(context, card)) : it.cards));
    for (const card of cards.filter(isMoved)) card.value = withoutMove(game, card, generated);
    const waiting = new Set(own.flatMap((it) => waitingIn(context, it)));
    const id = `${generated.set}/${generated.name}`;
    const isMoving = cards.some(({ home }) => printingId(home, game) !== id);
    const official = generated.cards.filter(({ origin }) => origin === "official");
    // Without one of its sources, a printing would lose what that one gave it.
    const lacksSource = own.some((it) => lacksCommunitySource(context, it));
    if (lacksSource ? official.length === 0 : isMoving && [...waiting].some((it) => isOfficial(context, it)))
      return leftAlone(game, cards);
    if (isMoving && cards.some(unreadable))
      return leftAlone(game, cards, `A file of its printing cannot be read, so that was not moved to ${id}.`);

    const occupants = [...orphans].flatMap(([orphan, place]) => (place === id ? orphan : []));
    const former = occupants.flatMap((it) => it.cards);
    const inTheWay = `The sources now have it as ${id}, where a card is that someone has worked on. Move or delete that one.`;
    if (former.some((card) => isMoved(card) || isWorkedOn(context, card))) return leftAlone(game, cards, inTheWay);
    for (const orphan of occupants) orphans.delete(orphan);
    const name = idOf(generated).replace(/.*\//, "");
    const given = { ...generated, name, cards: lacksSource ? official : generated.cards };
    const plan = planPrinting(context, { generated: given, cards, waiting, unrecorded });
    const retired = [...plan.retired, ...former.filter(hasValue)];
    return [{ ...plan, generated: lacksSource ? undefined : generated, retired }];
  });

  for (const [orphan, id] of orphans) {
    const isDropped = waitingIn(context, orphan).length === 0;
    const outcomes = orphan.cards.map((card) =>
      unreadable(card)
        ? unchanged(card)
        : unchanged(card, { home: inPrinting(game, card.home, id), at: followed(context, card, id), isDropped }),
    );
    plans.push({ place: printingId(outcomes[0]?.at ?? addressOf(id), game), outcomes, retired: [], isDropped });
  }
  const typed = [...unrecorded].map(([id, card]) =>
    unchanged(card, { at: addressOf(id), entry: { origin: card.entry.origin } }),
  );
  for (const outcomes of groupsBy(typed, ({ at }) => printingId(at, game)))
    plans.push({ place: printingId(outcomes[0].at, game), outcomes, retired: [] });
  return withoutCollisions(context, plans);
}

function isOfficial({ game }: PlanContext, { value, entry }: HeldCard): boolean {
  return value ? holdsId(game, value) : entry.origin === "official";
}

function lacksCommunitySource(context: PlanContext, { cards, ids }: HeldPrinting): boolean {
  const heads = context.headsOf(cards[0].home.set);
  return Object.keys(ids).some((source) => !heads.some((head) => head.source === source));
}

/** The cards whose source has no snapshot in their language yet, as in a dataset of format 1. */
function waitingIn(context: PlanContext, printing: HeldPrinting): HeldCard[] {
  function lacksSnapshot(card: HeldCard): boolean {
    const heads = context.headsOf(card.home.set).filter(({ languages }) => languages.includes(card.home.lang));
    return !heads.some(({ source }) => (source === "malie") === isOfficial(context, card));
  }
  // The community's cards follow the official ones.
  const isIncomplete =
    lacksCommunitySource(context, printing) ||
    printing.cards.some((it) => isOfficial(context, it) && lacksSnapshot(it));
  return printing.cards.filter((card) => lacksSnapshot(card) || (isIncomplete && !isOfficial(context, card)));
}

/** A number that was moved and is moved back can come out with other padding, which is no correction. */
function withoutMove(game: Game, { value, file, at }: HeldCard, { cards: [model] }: GeneratedPrinting) {
  if (!value || !model) return value;
  const there = game.identity.relocate(model.card, model, { ...at, lang: model.lang });
  const moved = differingFields(game.files.fields(model.card), game.files.fields(there));
  const untouched = moved.filter((it) => isSameJson(fieldIn(there, it), fieldIn(file?.value, it)));
  return withFieldsOf(value, model.card, untouched);
}

/** The corrections of a card are in conflict with any other that takes its number. */
function inDoubt({ game }: PlanContext, card: HeldCard): HeldCard {
  const fields = hasValue(card) ? correctionsOf(game, card) : [];
  return { ...card, entry: { ...card.entry, conflicts: Object.fromEntries(fields.map((field) => [field, null])) } };
}

/** A file that is there keeps its place. Windows and macOS ignore case, so a write to 025.json would replace 025.JSON. */
function withoutCollisions(context: PlanContext, plans: PrintingPlan[]): PrintingPlan[] {
  const strays = [...context.sets.values()].flatMap((set) =>
    set.strays.map(({ path }) => path.replace(/^cards\/|\.json$/gi, "")),
  );
  const isThere = ({ at, from }: Outcome) => from.some((card) => card.file?.id === variantId(at));
  const all = plans.flatMap((plan) =>
    plan.outcomes.flatMap((outcome) => (outcome.value || isThere(outcome) ? { plan, outcome } : [])),
  );
  const present = all.flatMap(({ outcome }) => (isThere(outcome) ? variantId(outcome.at) : []));
  const taken = new Map([...strays, ...present].map((id) => [id.toLowerCase(), id]));
  for (const { plan, outcome } of all.filter((it) => !isThere(it.outcome))) {
    const id = variantId(outcome.at);
    const occupant = taken.get(id.toLowerCase());
    taken.set(id.toLowerCase(), id);
    if (occupant === undefined) continue;
    const moved = context.held.printings
      .flatMap(({ cards }) => cards)
      .find(({ at, home }) => variantId(at) === occupant && variantId(home) !== occupant);
    const message = moved
      ? `It was moved here from ${variantId(moved.home)}, and the sources now have a card of their own under this id.`
      : `Another file is in the way of ${id}.`;
    if (outcome.from.length === 0)
      Object.assign(outcome, { value: undefined, entry: {}, refusal: { message, fields: [] } });
    else {
      const cards = unique(heldIn(plan));
      const staying = leftAlone(context.game, cards, `Another file is in the way of its move to ${id}.`);
      return withoutCollisions(context, plans.toSpliced(plans.indexOf(plan), 1, ...staying));
    }
  }
  return plans;
}

/** The printings that take the place of a file which is itself moving. To write those first could lose its corrections. */
export function displacing(plans: readonly PrintingPlan[]): Set<GeneratedPrinting> {
  const owners = new Map<string, PrintingPlan>();
  for (const plan of plans) {
    const cards = plan.outcomes.flatMap(({ from }) => from);
    for (const { file } of cards) if (file) owners.set(file.id.toLowerCase(), plan);
  }
  const displaces = (plan: PrintingPlan) =>
    plan.outcomes.some(({ at, value }) => value && (owners.get(variantId(at).toLowerCase()) ?? plan) !== plan);
  return new Set(plans.filter(displaces).flatMap(({ generated }) => generated ?? []));
}
