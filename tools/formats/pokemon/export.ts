import { createHash } from "node:crypto";
import { addTo, groupBy, sortedRecord } from "../../dataset/collections.js";
import type { Exporter } from "../../dataset/format.js";
import { printJson } from "../../dataset/json/value.js";
import type { RawCard } from "./card.js";
import { compareNames } from "./names.js";
import { canonical } from "./print.js";
import type { PokemonIndex, PokemonIndexEntry } from "./types.generated.js";

export function md5(content: string | Buffer): string {
  return createHash("md5").update(content).digest("hex");
}

/** Writes exports and their index as upstream does, so that its clients need only another base URL. */
export function startExport(): Exporter<RawCard> {
  const listed = new Map<string, [string, PokemonIndexEntry][]>();
  return {
    addSet(key, { names, code, official }, cards) {
      return [...groupBy(cards, ({ lang }) => lang)].map(([lang, files]) => {
        const records = files.sort((a, b) => compareNames(a.name, b.name)).map(({ card }) => canonical(card));
        // An export has no final newline.
        const content = JSON.stringify(records, null, 2);
        const path = `${key}.${lang}.json`;
        const entry = { path, name: names[lang] ?? "", num: records.length, hash: md5(content), abbr: code ?? "" };
        if (official) addTo(listed, lang, [key, entry]);
        return { name: path, content, records: records.length };
      });
    },
    finish() {
      const index: PokemonIndex = sortedRecord([...listed].map(([lang, sets]) => [lang, sortedRecord(sets)]));
      return [{ name: "index.json", content: printJson(index), records: [...listed.values()].flat().length }];
    },
  };
}
