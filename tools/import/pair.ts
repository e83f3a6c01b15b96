// Finds each held printing among the generated ones, which the sources may have renamed, renumbered or moved.

import { digestsOf, unpackDigests, type Digests } from "../dataset/digests.js";
import { addressOf } from "../dataset/layout.js";
import type { Game } from "../games/game.js";
import type { GeneratedPrinting } from "../sources/community/index.js";
import { groupBy, groupsBy, pairUp, uniqueBy } from "../util/collections.js";
import { cached } from "../util/memo.js";
import type { HeldPrinting } from "./held.js";

/** What tells a card from the others of its set. The base has these as they were before any correction. */
const TELLING = /^(name|hp|artists\.list|flavor_text|text\.\d+\.(name|text))$/;
/** The share of those that two versions of one card have in common. */
const ALIKE = 0.6;
/** So many cards that have all turned up in one other set are no source's slip. */
const MANY = 3;

type Test = (held: HeldPrinting, generated: GeneratedPrinting) => boolean;

/** `homeOf` gives the key that a set is moving to. `replaced` are those whose number another card has taken. */
export function pairPrintings(
  game: Game,
  held: readonly HeldPrinting[],
  generated: readonly GeneratedPrinting[],
  homeOf: (key: string) => string,
) {
  const lookOf = (digests: Digests) => ({
    name: digests.get("name"),
    words: new Set([...digests].flatMap(([field, it]) => (TELLING.test(field) ? it : []))),
  });
  const heldLooks = cached(({ cards }: HeldPrinting) =>
    uniqueBy(cards, ({ home }) => home.lang).map(({ home, entry }) => ({
      lang: home.lang,
      ...lookOf(unpackDigests(game, entry.base)),
    })),
  );
  const looks = cached(
    ({ cards }: GeneratedPrinting) =>
      new Map(uniqueBy(cards, ({ lang }) => lang).map(({ lang, card }) => [lang, lookOf(digestsOf(game, card))])),
  );
  const inCommon = (a: HeldPrinting, b: GeneratedPrinting) =>
    heldLooks(a).flatMap(({ lang, name, words }) => {
      const other = looks(b).get(lang);
      const shared = [...words].filter((word) => other?.words.has(word)).length;
      return other ? { isNamesake: name === other.name, share: shared / Math.min(words.size, other.words.size) } : [];
    });
  const likeness = (a: HeldPrinting, b: GeneratedPrinting) => Math.max(0, ...inCommon(a, b).map(({ share }) => share));

  const placeOf = ({ id }: HeldPrinting) => id.replace(/^[^/]+/, homeOf);
  const sharesId: Test = (a, b) => Object.entries(a.ids).some(([source, id]) => b.ids[source] === id);
  const isInPlace: Test = (a, b) => placeOf(a) === `${b.set}/${b.name}`;
  const isSame: Test = (a, b) => likeness(a, b) === 1;
  const isAlike: Test = (a, b) => inCommon(a, b).some(({ isNamesake, share }) => isNamesake && share >= ALIKE);
  const isPlausible: Test = (a, b) =>
    likeness(a, b) >= ALIKE || inCommon(a, b).length === 0 || inCommon(a, b).some((it) => it.isNamesake);

  const byPlace = new Map(generated.map((it) => [`${it.set}/${it.name}`, it]));
  const unchanged = held.flatMap((a) =>
    [byPlace.get(a.id) ?? []]
      .flat()
      .filter((b) => isSame(a, b) && (sharesId(a, b) || Object.keys(a.ids).length === 0))
      .map((b) => [a, b] as const),
  );
  const tests: Test[] = [
    (a, b) => sharesId(a, b) && isSame(a, b),
    (a, b) => isInPlace(a, b) && isSame(a, b),
    isSame,
    (a, b) => sharesId(a, b) && isPlausible(a, b),
    (a, b) => isInPlace(a, b) && isPlausible(a, b),
  ];
  const pairs = pairUp(held, generated, tests, new Map(unchanged));

  // Two printings may prove to be one, as when each source had it under a key or number of its own.
  const partners = new Map([...pairs].map(([a, b]) => [b, a]));
  const guesses = held
    .filter((a) => !pairs.has(a))
    .flatMap((a) => {
      const set = addressOf(a.id).set;
      const isTwin = (b: GeneratedPrinting, other = partners.get(b)) =>
        !other ||
        Object.keys(a.ids).some((source) => source in b.ids && !(source in other.ids)) ||
        (b.set === homeOf(set) && addressOf(other.id).set !== set);
      const ranked = generated
        .filter((b) => isAlike(a, b) && (isTwin(b) || b.set !== homeOf(set)))
        .sort((x, y) => likeness(a, y) - likeness(a, x));
      const known = generated.find((b) => (sharesId(a, b) || isInPlace(a, b)) && isPlausible(a, b));
      const b = known ?? ranked[0];
      return b ? { a, b, isSure: known !== undefined || isTwin(b) } : [];
    });
  for (const some of groupsBy(guesses, ({ a, b }) => `${addressOf(a.id).set} ${b.set}`))
    for (const { a, b } of some.filter(({ isSure }) => isSure || some.length >= MANY)) pairs.set(a, b);

  const matched = new Set(pairs.keys());
  pairUp(held, generated, [sharesId, isInPlace], pairs);
  const replaced = new Set([...pairs.keys()].filter((a) => !matched.has(a)));
  return { heldBy: groupBy(pairs.keys(), (a) => pairs.get(a)), pairs, replaced, placeOf };
}
