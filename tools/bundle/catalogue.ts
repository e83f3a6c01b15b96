import { groupBy, lazy, sortedRecord, unique } from "../dataset/collections.js";
import { readableCards, type CardSet } from "../dataset/dataset.js";
import type { Reprints, SetSummary } from "../dataset/types.generated.js";
import { collectReprints } from "../dedupe/reprints.js";

/** What a bundle says about the dataset as a whole. */
export interface Catalogue {
  /** The sets so far, by key. */
  sets: ReadonlyMap<string, SetSummary>;
  /** To be called after the last set. */
  reprints: () => Reprints;
}

export function collectCatalogue(): Catalogue & { add(set: CardSet): void } {
  const sets = new Map<string, SetSummary>();
  const reprints = collectReprints();
  return {
    sets,
    reprints: lazy(() => reprints.groups()),
    add(set) {
      if (set.cards.length > 0 || set.infoFile) sets.set(set.key, summarize(set));
      reprints.add(set);
    },
  };
}

function summarize(set: CardSet): SetSummary {
  const { format, key, info, cards } = set;
  const printed = format.printedCode?.(
    key,
    readableCards(set).map(({ card }) => card),
  );
  const code = info.code ?? printed ?? null;
  return {
    format: format.id,
    ...(info.dialect ? { dialect: info.dialect } : {}),
    names: sortedRecord(Object.entries(info.names ?? {})),
    code,
    aliases: unique([...(info.aliases ?? []), ...(printed ? [printed] : [])]).filter((alias) => alias !== code),
    releaseDate: info.releaseDate ?? null,
    official: info.official ?? false,
    languages: sortedRecord([...groupBy(cards, ({ lang }) => lang)].map(([lang, files]) => [lang, files.length])),
  };
}
