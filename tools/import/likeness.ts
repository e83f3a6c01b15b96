// How alike a held printing and a generated one are. The held one is known by its base, so no correction gets in the way.

import { digestsOf, unpackDigests, type Digests } from "../dataset/digests.js";
import type { Game } from "../games/game.js";
import type { GeneratedPrinting } from "../sources/community/index.js";
import { uniqueBy } from "../util/collections.js";
import { cached } from "../util/memo.js";
import type { HeldPrinting } from "./held.js";

/** What tells a card from the others of its set. */
const TELLING = /^(name|hp|artists\.list|flavor_text|text\.\d+\.(name|text))$/;

export interface Likeness {
  /** How many telling values both have, and what share that is of the side with fewer. */
  common: number;
  share: number;
  /** Undefined if they have no language in common. */
  isNamesake: boolean | undefined;
}

export function likenessIn(game: Game): (held: HeldPrinting, generated: GeneratedPrinting) => Likeness {
  const lookOf = (lang: string, digests: Digests) => ({
    lang,
    name: digests.get("name"),
    values: new Set([...digests].flatMap(([field, digest]) => (TELLING.test(field) ? digest : []))),
  });
  const heldLooks = cached(({ cards }: HeldPrinting) =>
    uniqueBy(cards, ({ home }) => home.lang).map(({ home, entry }) =>
      lookOf(home.lang, unpackDigests(game, entry.base)),
    ),
  );
  const generatedLooks = cached(({ cards }: GeneratedPrinting) =>
    uniqueBy(cards, ({ lang }) => lang).map(({ lang, card }) => lookOf(lang, digestsOf(game, card))),
  );
  return (held, generated) => {
    const all = heldLooks(held).flatMap((a) => generatedLooks(generated).map((b) => ({ a, b })));
    const comparable = all.filter(({ a, b }) => a.lang === b.lang);
    const [best = { common: 0, share: 0 }] = (comparable.length > 0 ? comparable : all)
      .map(({ a, b }) => {
        const common = [...a.values].filter((value) => b.values.has(value)).length;
        return { common, share: common / Math.min(a.values.size, b.values.size) };
      })
      .sort((x, y) => y.share - x.share);
    return {
      ...best,
      isNamesake: comparable.length > 0 ? comparable.some(({ a, b }) => a.name === b.name) : undefined,
    };
  };
}
