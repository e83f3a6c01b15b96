import { extname } from "node:path";
import { groupBy, unique } from "../dataset/collections.js";
import type { Dataset } from "../dataset/dataset.js";
import { DataError, UsageError } from "../dataset/errors.js";
import type { SourceFile } from "../dataset/format.js";
import { CARDS, isSetKey, resolveRoot, SET_KEY_FORM, type RootOptions } from "../dataset/layout.js";
import { readRedirects, writeRedirects } from "../dataset/redirects.js";
import { contentOf } from "../dataset/stored-file.js";
import { count, listOf, quote } from "../dataset/wording.js";
import { readWorkingTree } from "../dataset/working-tree.js";
import { requirePlainFolder, writeFile } from "../dataset/write.js";
import { formats } from "../formats/index.js";
import { planSet, type SetDelivery } from "./plan.js";
import type { ImportReport } from "./report.js";
import { listSourceFiles } from "./source-files.js";

export interface ImportOptions extends RootOptions {
  /** Exports and their indexes, card files, mods, archives, and folders of any of them. */
  sources: readonly string[];
  /** The set of the cards that do not name their own. */
  set?: string;
  /** Report what would change, and write nothing. */
  dryRun?: boolean;
}

/** Writes a file for each card in the sources. If any source is bad, it rejects before it changes a file. */
export async function importCards(options: ImportOptions): Promise<ImportReport> {
  if (options.set !== undefined && !isSetKey(options.set)) {
    throw new UsageError(`${quote(options.set)} cannot be a set key. Use ${SET_KEY_FORM}.`);
  }
  const dataset = readWorkingTree(resolveRoot(options), formats);
  const report: ImportReport = {
    added: [],
    updated: [],
    unchanged: 0,
    conflicts: [],
    declared: [],
    leftOut: [],
    notes: [],
  };
  const deliveries = await readDeliveries(options, report);
  const redirects = readRedirects(dataset);
  for (const delivery of deliveries) requireWritable(dataset, delivery);

  for (const delivery of deliveries) {
    const writes = planSet(dataset, delivery, redirects, report);
    if (!options.dryRun) for (const [path, text] of writes) writeFile(dataset.root, path, text);
  }

  const revived = report.added.filter((id) => redirects.delete(id));
  for (const id of revived) report.notes.push(`${id} is a card of its own upstream, so it is no longer redirected.`);
  if (revived.length > 0 && !options.dryRun) writeRedirects(dataset.root, redirects);
  return report;
}

async function readDeliveries({ sources, set }: ImportOptions, report: ImportReport): Promise<SetDelivery[]> {
  const formatOf = ({ path, isNamed }: SourceFile) =>
    formats.find(({ sourceExtensions }) => sourceExtensions.includes(extname(path).toLowerCase())) ??
    (isNamed ? formats[0] : undefined);

  const deliveries: SetDelivery[] = [];
  let isAnyCardless = false;
  for (const [format, files] of groupBy(listSourceFiles(sources), formatOf)) {
    const read = await format?.readSources(files, set);
    report.leftOut = report.leftOut.concat(read?.leftOut ?? files.map(({ path }) => path));
    if (!format || !read) continue;
    const { notes, cardless = [] } = read;
    report.notes = report.notes.concat(
      notes,
      cardless.map((source) => `${source} holds no cards.`),
    );
    isAnyCardless ||= cardless.length > 0;
    for (const [key, arrivals] of groupBy(read.arrivals, (arrival) => arrival.set)) {
      const facts = read.sets.filter((listed) => listed.key === key).map(({ info }) => info);
      deliveries.push({ key, format, arrivals, facts });
    }
  }
  if (deliveries.length === 0 && !isAnyCardless) {
    const leftOut = report.leftOut.length > 0 ? ` Left out ${count(report.leftOut.length, "file")} without cards.` : "";
    throw new DataError(`There are no cards in ${listOf(sources, "or")}.${leftOut}`);
  }
  const mixed = [...groupBy(deliveries, ({ key }) => key).values()].find(({ length }) => length > 1);
  if (mixed) {
    const kinds = listOf(mixed.map(({ format }) => format.id));
    throw new DataError(`The sources have both ${kinds} cards for the set ${mixed[0].key}. A set holds one format.`);
  }
  if (set !== undefined && deliveries.length > 0 && deliveries.every(({ key }) => key !== set)) {
    report.notes.push(`The set key ${set} was not used, because every card names its own set.`);
  }
  return deliveries;
}

/** Stops at what would make the import fail halfway, or write over something that it cannot read. */
function requireWritable(dataset: Dataset, { key, format, arrivals }: SetDelivery): void {
  const languages = unique(arrivals.map(({ lang }) => lang));
  requirePlainFolder(dataset.root, `${CARDS}/${key}`);
  for (const lang of languages) requirePlainFolder(dataset.root, `${CARDS}/${key}/${lang}`);

  const { infoFile, upstream, strays, addresses, format: held } = dataset.listSet(key);
  for (const file of [infoFile, ...languages.map((lang) => upstream.get(lang))]) if (file) contentOf<unknown>(file);
  if (held !== format && (infoFile || addresses.length > 0)) {
    throw new DataError(
      `The set ${key} holds ${held.id} cards, so it cannot take ${format.id} cards. Choose another with --set.`,
    );
  }
  const link = strays.find(({ kind }) => kind === "link");
  if (link) throw new DataError(`${link.path} is a symbolic link. Put the real thing there before you import its set.`);
}
