import { createHash } from "node:crypto";
import { groupBy, sortedRecord, unique } from "../../util/collections.js";
import { isEmpty, printJson } from "../../util/json/value.js";
import type { Exporter } from "../artifacts.js";
import { tcglText, type RawCard } from "./card.js";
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

/** Some of upstream's clients refuse a whole file over one card without `ext` or `images`. */
function isOfficial(card: RawCard): boolean {
  return tcglText(card, "cardID") !== undefined && !isEmpty(card.images);
}

function exportOf(name: string, records: readonly RawCard[]) {
  // An export has no final newline.
  return { name, content: Buffer.from(JSON.stringify(records, null, 2)), records: records.length };
}

/** Writes exports and their index as upstream does, so that its clients need only another base URL. */
export const exporter: Exporter<RawCard, Listed> = {
  exportSet(key, { names, code, official }, cards) {
    const listed: Listed[] = [];
    const artifacts = [...groupBy(cards, ({ lang }) => lang)].flatMap(([lang, files]) => {
      const records = files.sort((a, b) => compareNames(a.name, b.name)).map(({ card }) => canonical(card));
      const whole = exportOf(`${key}.${lang}.json`, records);
      const indexed = official ? records.filter(isOfficial) : [];
      if (indexed.length === 0) return whole;
      const file = indexed.length === records.length ? whole : exportOf(`${key}.${lang}.official.json`, indexed);
      const entry = {
        path: file.name,
        name: names[lang] ?? "",
        num: file.records,
        hash: md5(file.content),
        abbr: code ?? "",
      };
      listed.push({ key, lang, entry });
      return unique([whole, file]);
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
