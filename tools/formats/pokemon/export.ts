import { createHash } from "node:crypto";
import { groupBy, sortedRecord } from "../../dataset/collections.js";
import type { Exporter } from "../../dataset/format.js";
import { printJson } from "../../dataset/json/value.js";
import type { RawCard } from "./card.js";
import { compareNames } from "./names.js";
import { canonical } from "./print.js";
import type { PokemonIndex, PokemonIndexEntry } from "./types.generated.js";

export function md5(content: string | Buffer): string {
  return createHash("md5").update(content).digest("hex");
}

interface Listed {
  key: string;
  lang: string;
  entry: PokemonIndexEntry;
}

/** Writes exports and their index as upstream does, so that its clients need only another base URL. */
export const exporter: Exporter<RawCard, Listed> = {
  exportSet(key, { names, code, official }, cards) {
    const listed: Listed[] = [];
    const artifacts = [...groupBy(cards, ({ lang }) => lang)].map(([lang, files]) => {
      const records = files.sort((a, b) => compareNames(a.name, b.name)).map(({ card }) => canonical(card));
      // An export has no final newline.
      const content = Buffer.from(JSON.stringify(records, null, 2));
      const path = `${key}.${lang}.json`;
      const entry = { path, name: names[lang] ?? "", num: records.length, hash: md5(content), abbr: code ?? "" };
      if (official) listed.push({ key, lang, entry });
      return { name: path, content, records: records.length };
    });
    return { artifacts, listed };
  },
  index(listed) {
    const byLanguage = [...groupBy(listed, ({ lang }) => lang)];
    const index: PokemonIndex = sortedRecord(
      byLanguage.map(([lang, sets]) => [lang, sortedRecord(sets.map(({ key, entry }) => [key, entry]))]),
    );
    return { name: "index.json", content: printJson(index), records: listed.length };
  },
};
