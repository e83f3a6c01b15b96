import { groupBy, sortedRecord, unique } from "../dataset/collections.js";
import { readableCards, type CardSet } from "../dataset/dataset.js";
import type { Artifact } from "../dataset/format.js";
import { printJson } from "../dataset/json/value.js";
import { readRedirects } from "../dataset/redirects.js";
import type { SetSummary } from "../dataset/types.generated.js";
import { collectReprints } from "../dedupe/reprints.js";
import { formats } from "../formats/index.js";
import type { Kind } from "./kind.js";

/** Each format's exports, and the lists of sets, reprints and redirects. */
export const jsonKind: Kind = (dataset) => {
  const exporters = new Map(formats.map((format) => [format.id, format.startExport?.()]));
  const summaries = new Map<string, SetSummary>();
  const reprints = collectReprints();
  return {
    add(set) {
      if (set.cards.length === 0 && !set.infoFile) return [];
      const summary = summarize(set);
      summaries.set(set.key, summary);
      reprints.add(set);
      return exporters.get(set.format.id)?.addSet(set.key, summary, readableCards(set)) ?? [];
    },
    finish: () => [
      ...[...exporters.values()].flatMap((exporter) => exporter?.finish() ?? []),
      table("sets.json", sortedRecord(summaries)),
      table("reprints.json", reprints.groups()),
      table("redirects.json", sortedRecord(readRedirects(dataset))),
    ],
  };
};

function table(name: string, rows: Record<string, unknown>): Artifact {
  return { name, content: printJson(rows), records: Object.keys(rows).length };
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
