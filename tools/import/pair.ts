// Finds each held printing among the generated ones, which the sources may have renamed, renumbered or moved.

import { addressOf } from "../dataset/layout.js";
import type { Game } from "../games/game.js";
import type { GeneratedPrinting } from "../sources/community/index.js";
import { groupBy, pairUp } from "../util/collections.js";
import { isSameJson } from "../util/json/value.js";
import type { HeldPrinting } from "./held.js";
import { likenessIn, type Likeness } from "./likeness.js";

const isSame = ({ share }: Likeness) => share === 1;
/** A Basic Energy has only its name, and other sets have it too. */
const isCopy = ({ share, common }: Likeness) => share === 1 && common > 1;
const isAlike = ({ share, common, isNamesake }: Likeness) => share >= 0.6 && (isNamesake === true || common >= 5);
/** Nothing speaks against it. */
const isPlausible = ({ share, isNamesake }: Likeness) => share >= 0.6 || isNamesake !== false;
/** Sources spell names in different ways. Without a language in common, there are only the HP and the artist to go by. */
const isPossible = ({ common, isNamesake }: Likeness) => isNamesake === true || common > (isNamesake === false ? 2 : 1);

/** So many cards that have all turned up in one other set are no source's slip. */
const MANY = 3;

type Test = (held: HeldPrinting, generated: GeneratedPrinting) => boolean;

const setOf = ({ id }: HeldPrinting) => addressOf(id).set;
const sharesId: Test = (a, b) => Object.entries(a.ids).some(([source, id]) => b.ids[source] === id);
const hasEqualCard: Test = (a, { cards: [first] }) => a.cards.some(({ value }) => isSameJson(value, first?.card));
/** The official export has other names for some cards, such as the Basic Energy. */
const changesOrigin: Test = (a, b) =>
  a.cards.some(({ entry }) => entry.origin === "official") !== b.cards.some(({ origin }) => origin === "official");

/** `homeOf` gives the key that a set is moving to. `replaced` are those whose number another card has taken. */
export function pairPrintings(
  game: Game,
  held: readonly HeldPrinting[],
  generated: readonly GeneratedPrinting[],
  homeOf: (key: string) => string,
) {
  const likeness = likenessIn(game);
  const placeOf = ({ id }: HeldPrinting) => id.replace(/^[^/]+/, homeOf);
  const isInPlace: Test = (a, b) => placeOf(a) === `${b.set}/${b.name}`;

  // Nearly all are where they were, and need not be compared with the others.
  const byPlace = new Map(generated.map((it) => [`${it.set}/${it.name}`, it]));
  const pairs = new Map<HeldPrinting, GeneratedPrinting>();
  for (const a of held) {
    const b = byPlace.get(a.id);
    const isKnown = b && (sharesId(a, b) || Object.keys(a.ids).length === 0);
    if (isKnown && (hasEqualCard(a, b) || isSame(likeness(a, b)))) pairs.set(a, b);
  }
  const tests: Test[] = [
    (a, b) => sharesId(a, b) && isSame(likeness(a, b)),
    (a, b) => isInPlace(a, b) && isSame(likeness(a, b)),
    (a, b) => isCopy(likeness(a, b)),
    (a, b) => sharesId(a, b) && isPlausible(likeness(a, b)),
    (a, b) => isInPlace(a, b) && isPlausible(likeness(a, b)),
    (a, b) => isAlike(likeness(a, b)) && likeness(a, b).common > 1,
    (a, b) => sharesId(a, b) && changesOrigin(a, b),
  ];
  pairUp(held, generated, tests, pairs);

  // Two printings may prove to be one, as when each source had it under a key or number of its own.
  const partners = new Map([...pairs].map(([a, b]) => [b, a]));
  const isElsewhere: Test = (a, b) => b.set !== homeOf(setOf(a));
  const hasRoomFor: Test = (a, b) => {
    const partner = partners.get(b);
    const isNewIn = (source: string) =>
      source in b.ids && (isElsewhere(a, b) ? partner?.ids[source] !== b.ids[source] : !partner?.ids[source]);
    return !partner || Object.keys(a.ids).some(isNewIn) || (!isElsewhere(a, b) && setOf(partner) !== setOf(a));
  };
  const guesses = held
    .filter((a) => !pairs.has(a))
    .flatMap((a) => {
      const ranked = generated.map((b) => ({ a, b, ...likeness(a, b) })).sort((x, y) => y.share - x.share);
      const sure =
        ranked.find((it) => (sharesId(a, it.b) || isInPlace(a, it.b)) && isPlausible(it)) ??
        ranked.find((it) => isAlike(it) && hasRoomFor(a, it.b));
      const guess = sure ?? ranked.find((it) => isElsewhere(a, it.b) && isPossible(it));
      return guess ? { ...guess, isSure: sure !== undefined } : [];
    });
  const routeOf = ({ a, b }: { a: HeldPrinting; b: GeneratedPrinting }) => `${setOf(a)} ${b.set}`;
  const routes = groupBy([...guesses.filter(isAlike), ...[...pairs].map(([a, b]) => ({ a, b }))], routeOf);
  for (const it of guesses) if (it.isSure || (routes.get(routeOf(it))?.length ?? 0) >= MANY) pairs.set(it.a, it.b);

  const matched = new Set(pairs.keys());
  pairUp(held, generated, [sharesId, isInPlace], pairs);
  const replaced = new Set([...pairs.keys()].filter((a) => !matched.has(a)));
  return { heldBy: groupBy(pairs.keys(), (a) => pairs.get(a)), pairs, replaced, placeOf };
}
