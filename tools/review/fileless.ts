import type { Dataset, SetFolder } from "../dataset/dataset.js";
import { addressOf, linksPath, variantId } from "../dataset/layout.js";
import { keysOf, knownRedirects, redirectOf } from "../dataset/redirects.js";

/**
 * The variant ids of the cards that a change puts on an upstream record without a file, as `git commit -a` does after an
 * import. From then on they count as deleted.
 */
export async function findFileless(base: Dataset, head: Dataset, keys: readonly string[]): Promise<string[]> {
  const redirects = knownRedirects(head);
  const sets = keys.map((key) => head.listSetFiles(key));
  const formerOf = (set: SetFolder) => keysOf(set).map((key) => base.listSetFiles(key));
  await base.files.load?.(sets.flatMap(formerOf).flatMap(({ key, recordPaths }) => [linksPath(key), ...recordPaths]));
  return sets.flatMap((set) => {
    const files = new Set(set.addresses.map(variantId));
    const known = new Set(formerOf(set).flatMap((former) => [...former.records().last.keys()]));
    const added = [...set.records().last].filter(([card, { origin }]) => origin && !known.has(card));
    return added
      .map(([card]) => `${set.key}/${card}`)
      .filter((id) => {
        if (files.has(id)) return false;
        const target = redirectOf(set, redirects, addressOf(id));
        return target === undefined || !head.hasCard(addressOf(target));
      })
      .sort();
  });
}
