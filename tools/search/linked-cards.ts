// Finds cards by the ids that links.json gives them. That reads no card.

import { idsIn, looseId, type Link } from "../analysis/loose-links.js";
import { hasTerm, type SetIndex } from "../analysis/set-index.js";
import type { Dataset } from "../dataset/dataset.js";
import { variantId } from "../dataset/layout.js";
import { linksOf } from "../dataset/links.js";

/** A file, and the dataset or marketplace that has the id for it. */
export interface LinkedCard {
  id: string;
  source: string;
}

/** An id has no space. Before it may stand its source, as in `tcgplayer:42382` or `tcgdex_id=base1-4`. */
const LINK = /^(?:([a-z]+)(?:_id)?[:=])?(\S*[-\d]\S*)$/i;

/** `sets` spares it reading the links of those that cannot have the id. */
export function linkedCards(dataset: Dataset, sets: readonly SetIndex[], query: string): LinkedCard[] {
  const [, named, typed] = LINK.exec(query.trim()) ?? [];
  if (typed === undefined) return [];
  const isWanted = ({ source, id }: Link) => id === looseId(typed) && source === (named?.toLowerCase() ?? source);
  return sets
    .filter(({ links }) => hasTerm(links, looseId(typed)))
    .flatMap(({ key }) => {
      const set = dataset.listSetFiles(key);
      return set.addresses.flatMap((address) =>
        idsIn(linksOf(set, address.name))
          .filter(isWanted)
          .map(({ source }) => ({ id: variantId(address), source })),
      );
    });
}
