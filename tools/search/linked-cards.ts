// Finds cards by the ids that links.json gives them. That reads no card.

import type { Dataset, SetFolder } from "../dataset/dataset.js";
import { variantId } from "../dataset/layout.js";
import { linksOf, type CardLinks } from "../dataset/links.js";
import { looseName } from "../dataset/loose-name.js";
import { unpack, type Packed } from "../io/packed.js";
import { valueAt } from "../util/json/value.js";

/** A file, and the dataset or marketplace that has the id for it. */
export interface LinkedCard {
  id: string;
  source: string;
}

/** An id has no space. Before it may stand its source, as in `tcgplayer:42382` or `tcgdex_id=base1-4`. */
const LINK = /^(?:([a-z]+)(?:_id)?[:=])?(\S*[-\d]\S*)$/i;

/** `sets` spares it reading the links of those that cannot have the id. */
export function linkedCards(
  dataset: Dataset,
  sets: readonly { key: string; links: Packed<Set<string>> }[],
  query: string,
): LinkedCard[] {
  const [, named, typed] = LINK.exec(query.trim()) ?? [];
  if (typed === undefined) return [];
  const isWanted = ({ source, id }: Link) => id === looseId(typed) && source === (named?.toLowerCase() ?? source);
  return sets
    .filter(({ links }) => unpack(links).has(looseId(typed)))
    .flatMap(({ key }) => {
      const set = dataset.listSetFiles(key);
      return set.addresses.flatMap((address) =>
        idsIn(linksOf(set, address.name))
          .filter(isWanted)
          .map(({ source }) => ({ id: variantId(address), source })),
      );
    });
}

/** All the ids in a set's `links.json`. */
export function looseLinksIn(set: SetFolder): Set<string> {
  const { printings = {}, variants = {} } = set.linksFile()?.value ?? {};
  return new Set([...Object.values(printings), ...Object.values(variants)].flatMap(idsIn).map(({ id }) => id));
}

interface Link {
  source: string;
  /** As `looseId` gives it. */
  id: string;
}

function idsIn(links: CardLinks): Link[] {
  return Object.keys(links).flatMap((key) => {
    const source = /^(.+)_id$/.exec(key)?.[1];
    return source === undefined ? [] : { source, id: looseId(String(valueAt(links, key))) };
  });
}

/** Letter case and the zeros before a card's number do not count. */
function looseId(id: string): string {
  return id.toLowerCase().replace(/(?<=-)[^-]*$/, looseName);
}
