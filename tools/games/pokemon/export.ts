import { createHash } from "node:crypto";
import type { CardSet } from "../../dataset/dataset.js";
import { summarize } from "../../dataset/set-summary.js";
import type { PokemonIndex, PokemonIndexEntry } from "../../generated/pokemon.js";
import { groupBy, sortedRecord } from "../../util/collections.js";
import { isEmpty, printJson } from "../../util/json/value.js";
import type { Artifact } from "../artifact.js";
import { tcglText, type RawCard } from "./card.js";
import { compareNames } from "./names.js";
import { inExportOrder } from "./print.js";
import { variantsIn } from "./printing.js";

export function md5(content: string | Buffer): string {
  return createHash("md5").update(content).digest("hex");
}

interface SetExports {
  /** The exports that are files of their own. */
  artifacts: Artifact[];
  /** One export for each language, with all of the set's cards in it, for that language's zip. */
  zipped: (Artifact & { lang: string })[];
  listed: ListedExport[];
}

/** What the index needs to know of an export. */
export interface ListedExport {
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
export function exportSet(set: CardSet): SetExports {
  const [key, { names, code, official }] = [set.key, summarize(set)];
  const exports: SetExports = { artifacts: [], zipped: [], listed: [] };
  const records = variantsIn(set).map(({ file: { lang, name }, card, background }) => {
    return { lang, name, card: inExportOrder(card), isFromCommunity: background.origin === "community" };
  });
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
}

export function exportIndex(listed: readonly ListedExport[]): Artifact {
  const byLanguage = [...groupBy(listed, ({ lang }) => lang)];
  const index: PokemonIndex = sortedRecord(
    byLanguage.map(([lang, sets]) => [lang, sortedRecord(sets.map(({ key, entry }) => [key, entry]))]),
  );
  return { name: "index.json", content: printJson(index), records: listed.length };
}
