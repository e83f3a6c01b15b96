import type { Dataset } from "../dataset/dataset.js";
import { addressOf, upstreamPath, variantId } from "../dataset/layout.js";
import { keysOf, knownRedirects, redirectOf } from "../dataset/redirects.js";
import { recordedAddress } from "../dataset/upstream-record.js";

/**
 * The variant ids of the cards that a change puts on an upstream record without a file, as `git commit -a` does after an
 * import. From then on they count as deleted.
 */
export async function findFileless(base: Dataset, head: Dataset, keys: readonly string[]): Promise<string[]> {
  const redirects = knownRedirects(head);
  const sets = keys.map((key) => head.listSetFiles(key));
  await base.files.load?.(
    sets.flatMap((set) => keysOf(set).flatMap((key) => set.recordedLanguages.map((lang) => upstreamPath(key, lang)))),
  );
  return sets.flatMap((set) => {
    const files = new Set(set.addresses.map(variantId));
    return set.recordedLanguages.flatMap((lang) => {
      const idsIn = (dataset: Dataset, under: string) =>
        Object.keys(dataset.readRecord(under, lang)?.value?.cards ?? {});
      const known = new Set(keysOf(set).flatMap((former) => idsIn(base, former)));
      const added = idsIn(head, set.key).flatMap((id) => (known.has(id) ? [] : (recordedAddress(set, lang, id) ?? [])));
      return added
        .filter((address) => {
          if (files.has(variantId(address))) return false;
          const target = redirectOf(set, redirects, address);
          return target === undefined || !head.hasCard(addressOf(target));
        })
        .map(variantId)
        .sort();
    });
  });
}
