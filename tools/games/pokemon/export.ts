import { createHash } from "node:crypto";
import { groupBy, sortedRecord } from "../../util/collections.js";
import { isEmpty, printJson } from "../../util/json/value.js";
import type { Exporter, SetExports } from "../artifacts.js";
import { tcglText, type RawCard } from "./card.js";
import { compareNames } from "./names.js";
import { canonical } from "./print.js";
import type { PokemonIndex, PokemonIndexEntry } from "../../generated/pokemon.js";

export function md5(content: string | Buffer): string {
  return createHash("md5").update(content).digest("hex");
}

interface Listed {
  key: string;
  lang: string;
  entry: PokemonIndexEntry;
}

/** Some of upstream's clients refuse a whole file over one card without `ext` or `images`. */
function isOfficial({ card }: { card: RawCard }): boolean {
  return tcglText(card, "cardID") !== undefined && !isEmpty(card.images);
}

function exportOf(name: string, files: readonly { card: RawCard }[]) {
  const records = files.map(({ card }) => card);
  // An export has no final newline.
  return { name, content: Buffer.from(JSON.stringify(records, null, 2)), records: records.length };
}

/** Writes exports and their index as upstream does, so that its clients need only another base URL. */
export const exporter: Exporter<RawCard, Listed> = {
  exportSet(key, { names, code, official }, cards) {
    const exports: SetExports<Listed> = { artifacts: [], zipped: [], listed: [] };
    const records = cards.map((file) => ({ ...file, card: canonical(file.card) }));
    for (const [lang, files] of groupBy(records, (file) => file.lang)) {
      files.sort((a, b) => compareNames(a.name, b.name));
      const whole = exportOf(`${key}.${lang}.json`, files);
      exports.zipped.push({ ...whole, lang });

      // A release can have 1,000 files, so what only the community sources fill is in the zip alone.
      const own = files.filter(({ isFromCommunity }) => !isFromCommunity);
      if (own.length === 0) continue;
      // An official export stays upstream's, byte for byte, whatever variants those sources add beside it.
      const staysOfficial = own.length < files.length && own.every(isOfficial);
      const loose = staysOfficial ? exportOf(whole.name, own) : whole;
      exports.artifacts.push(loose);

      const indexed = official ? own.filter(isOfficial) : [];
      if (indexed.length === 0) continue;
      const file = indexed.length === loose.records ? loose : exportOf(`${key}.${lang}.official.json`, indexed);
      if (file !== loose) exports.artifacts.push(file);
      const entry = {
        path: file.name,
        name: names[lang] ?? "",
        num: file.records,
        hash: md5(file.content),
        abbr: code ?? "",
      };
      exports.listed.push({ key, lang, entry });
    }
    return exports;
  },
  index(listed) {
    const byLanguage = [...groupBy(listed, ({ lang }) => lang)];
    const index: PokemonIndex = sortedRecord(
      byLanguage.map(([lang, sets]) => [lang, sortedRecord(sets.map(({ key, entry }) => [key, entry]))]),
    );
    return { name: "index.json", content: printJson(index), records: listed.length };
  },
};
