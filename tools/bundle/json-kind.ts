import { sortedRecord } from "../dataset/collections.js";
import { readableCards } from "../dataset/dataset.js";
import type { Artifact } from "../dataset/format.js";
import { printJson } from "../dataset/json/value.js";
import { readRedirects } from "../dataset/redirects.js";
import { formats } from "../formats/index.js";
import type { Kind } from "./kind.js";

/** Each format's exports, and the lists of sets, reprints and redirects. */
export const jsonKind: Kind = ({ dataset, catalogue }) => {
  const exporters = new Map(formats.map((format) => [format.id, format.startExport?.()]));
  const { sets, reprints } = catalogue();
  return {
    add(set) {
      const summary = sets.get(set.key);
      return (summary && exporters.get(set.format.id)?.addSet(set.key, summary, readableCards(set))) ?? [];
    },
    finish: () => [
      ...[...exporters.values()].flatMap((exporter) => exporter?.finish() ?? []),
      listing("sets.json", sortedRecord(sets)),
      listing("reprints.json", reprints()),
      listing("redirects.json", sortedRecord(readRedirects(dataset))),
    ],
  };
};

function listing(name: string, entries: Record<string, unknown>): Artifact {
  return { name, content: printJson(entries), records: Object.keys(entries).length };
}
