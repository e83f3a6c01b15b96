import { extname } from "node:path";
import type { Dataset } from "../dataset/dataset.js";
import { EVERY_LANGUAGE, isSetKey } from "../dataset/layout.js";
import { movedSets } from "../dataset/redirects.js";
import type { SetInfo } from "../dataset/types.generated.js";
import { importedHash } from "../dataset/upstream-record.js";
import type { Format } from "../games/game.js";
import { formats } from "../games/index.js";
import type { Parcel } from "../sources/card-batch.js";
import type { Delivery, Reading, SourceFile, WholeExport } from "../sources/source.js";
import { addTo, groupBy, unique } from "../util/collections.js";
import { DataError } from "../util/errors.js";
import { selectLanguages, selectSets } from "../util/selection.js";
import { count, listOf } from "../util/wording.js";
import type { ImportOptions } from "./options.js";
import { fetchListed } from "./remote.js";
import type { ImportReport } from "./report.js";
import { listSourceFiles } from "./source-files.js";

/** All that arrives for one set. Where that was moved, the arrivals and exports still have its old key. */
export interface SetDelivery {
  key: string;
  format: Format["id"];
  /** Of each, only the cards in its `languages` are wanted. */
  parcels: Parcel[];
  exports: WholeExport[];
  facts: Partial<SetInfo>[];
}

/** Reads and checks the sources, and sorts what is wanted of them by set. */
export async function readDeliveries(
  dataset: Dataset,
  options: ImportOptions,
  report: ImportReport,
): Promise<SetDelivery[]> {
  const [sets, languages] = [selectSets(options.only), selectLanguages(options.lang)];
  const moved = movedSets(dataset);
  const homeOf = (key: string) => moved.get(key) ?? key;
  const requireMatches = () => {
    for (const selection of [sets, languages]) selection.requireAllMatched("the sources");
  };
  const sourceFiles = await listSourceFiles(options.sources, options);
  const reading: Reading = {
    set: options.set,
    isWanted: (set, lang) =>
      [sets.has(set, homeOf(set)), lang === EVERY_LANGUAGE || languages.has(lang)].every(Boolean),
    isCurrent(set, lang, hash) {
      const record = !options.restore && isSetKey(set) ? dataset.readRecord(homeOf(set), lang)?.value : undefined;
      return record !== undefined && importedHash(record) === hash;
    },
    async fetchAll(requests) {
      // With one source, a mistyped filter shows before anything large is fetched.
      if (sourceFiles.length === 1) requireMatches();
      report.downloaded.push(...(await fetchListed(requests, options)));
    },
  };

  report.downloaded.push(...sourceFiles.flatMap(({ path, download }) => (download ? path : [])));
  const deliveries: SetDelivery[] = [];
  let isAnyCardless = false;
  for (const [format, files] of groupBy(sourceFiles, formatOf)) {
    const read = await format?.readSources(files, reading);
    report.leftOut = report.leftOut.concat(read?.leftOut ?? files.map(({ path }) => path));
    if (!format || !read) continue;
    const { notes, cardless = [], exports = [] } = read;
    report.notes = report.notes.concat(
      notes,
      cardless.map((source) => `${source} holds no cards.`),
    );
    isAnyCardless ||= cardless.length + exports.length > 0;
    deliveries.push(...sortBySet(dataset, format, read, reading, homeOf));
  }
  requireMatches();
  if (deliveries.length === 0 && !isAnyCardless) throw nothingToImport(options, report);
  requireOneFormat(deliveries);

  const { set } = options;
  if (set !== undefined && deliveries.length > 0 && deliveries.every(({ key }) => key !== homeOf(set))) {
    report.notes.push(`The set key ${set} was not used, because every card names its own set. --only chooses sets.`);
  }
  return deliveries;
}

function formatOf({ path, isNamed }: SourceFile): Format | undefined {
  const extension = extname(path).toLowerCase();
  return (
    formats.find(({ sourceExtensions }) => sourceExtensions.includes(extension)) ?? (isNamed ? formats[0] : undefined)
  );
}

function sortBySet(
  dataset: Dataset,
  format: Format,
  read: Delivery,
  reading: Reading,
  homeOf: (key: string) => string,
): SetDelivery[] {
  const narrowed = (parcel: Parcel) => ({
    ...parcel,
    languages: parcel.languages.filter((lang) => reading.isWanted(parcel.set, lang)),
  });
  const bySet = <T extends { set: string }>(items: readonly T[] = []) => groupBy(items, ({ set }) => homeOf(set));
  const parcels = bySet(read.parcels.map(narrowed).filter(({ languages }) => languages.length > 0));
  const exports = bySet(read.exports?.filter(({ set, lang }) => reading.isWanted(set, lang)));
  for (const gone of unlisted(dataset, format, read, reading, homeOf)) addTo(exports, gone.set, gone);
  // An export without cards, as of an unreleased set, does not start a set.
  const recorded = [...exports.keys()].filter(
    (key) => isSetKey(key) && dataset.outlineSet(key).recordedLanguages.length > 0,
  );
  return unique([...parcels.keys(), ...recorded]).map((key) => ({
    key,
    format: format.id,
    parcels: parcels.get(key) ?? [],
    exports: exports.get(key) ?? [],
    facts: read.sets.filter((listed) => homeOf(listed.key) === key).map(({ info }) => info),
  }));
}

/** What came from an index before, and is missing from this one, counts as an export without cards. */
function unlisted(
  dataset: Dataset,
  format: Format,
  read: Delivery,
  reading: Reading,
  homeOf: (key: string) => string,
): WholeExport[] {
  const listed = read.exports ?? [];
  const origin = listed.find(({ hash }) => hash !== undefined)?.origin;
  if (origin === undefined) return [];
  return dataset.keys.flatMap((set) => {
    const outline = dataset.outlineSet(set);
    return outline.recordedLanguages
      .filter((lang) => outline.format === format && !listed.some((it) => homeOf(it.set) === set && it.lang === lang))
      .filter((lang) => dataset.readRecord(set, lang)?.value?.hash !== undefined && reading.isWanted(set, lang))
      .map((lang) => ({ set, lang, origin }));
  });
}

function nothingToImport({ sources, only, lang }: ImportOptions, { leftOut, downloaded }: ImportReport): DataError {
  const names = [...sources.filter((source) => !source.includes("://")), ...downloaded];
  const others = leftOut.length > 0 ? ` Left out ${count(leftOut.length, "file")} without cards.` : "";
  return new DataError(`There are no ${(only ?? lang) ? "such " : ""}cards in ${listOf(names, "or")}.${others}`);
}

function requireOneFormat(deliveries: readonly SetDelivery[]): void {
  const mixed = [...groupBy(deliveries, ({ key }) => key).values()].find(({ length }) => length > 1);
  if (!mixed) return;
  const kinds = listOf(mixed.map(({ format }) => format));
  throw new DataError(`The sources have both ${kinds} cards for the set ${mixed[0].key}. A set holds one format.`);
}
