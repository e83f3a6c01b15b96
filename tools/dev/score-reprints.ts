// Scores a dataset's reprint groups against someone else's, which the tools themselves never read.

import { Command } from "commander";
import { readIndexes } from "../analysis/analyse.js";
import { reprintFinder } from "../analysis/reprints.js";
import { contentAt } from "../analysis/set-index.js";
import { tableLines } from "../cli/output/lines.js";
import { printLines } from "../cli/output/print.js";
import { contentOf } from "../dataset/stored-file.js";
import { openDataset } from "../games/open-dataset.js";
import { decode } from "../io/decode.js";
import { readSource } from "../io/read.js";
import { compareText, groupBy, groupsBy, unique } from "../util/collections.js";
import { DataError } from "../util/errors.js";
import { count } from "../util/wording.js";
import { fromCaller, runScript } from "./script.js";

interface Flags {
  root: string;
  differences?: boolean;
}

/** A printing that both groupings have. */
interface Labelled {
  id: string;
  cardType: string;
  ours: string;
  theirs: string;
}

/** Each group by pokemontcg id. */
function readReference(path: string): Map<string, string> {
  const [header = [], ...rows] = decode(readSource(path))
    .text.split(/\r?\n/)
    .map((line) => line.split("\t").map((cell) => cell.trim()));
  const [idAt, groupAt] = [header.indexOf("pokemontcg_id"), header.indexOf("group")];
  if (idAt < 0 || groupAt < 0) {
    throw new DataError(`${path}:1: The first line must name the columns pokemontcg_id and group, with tabs between.`);
  }
  const groups = new Map<string, string>();
  for (const [at, row] of rows.entries()) {
    const [id, group] = [row[idAt], row[groupAt]];
    if (id && group) groups.set(id, group);
    else if (row.some(Boolean)) throw new DataError(`${path}:${at + 2}: The line lacks its id or its group.`);
  }
  return groups;
}

async function label(root: string, reference: ReadonlyMap<string, string>): Promise<Labelled[]> {
  const dataset = openDataset({ root });
  const sets = await readIndexes(dataset);
  const groupOf = reprintFinder(sets);
  return sets.flatMap((set) => {
    const { key, printings } = set;
    const file = dataset.readSetFolder(key).linksFile();
    const links = (file && contentOf(file).printings) ?? {};
    return printings.flatMap((printing) => {
      const { id } = printing;
      const theirs = reference.get(links[id.slice(key.length + 1)]?.pokemontcg_id ?? "");
      const cardType = contentAt(set, printing).deck?.cardType ?? "?";
      return theirs === undefined ? [] : { id, cardType, theirs, ours: groupOf(id)[0] };
    });
  });
}

function pairsIn(printings: readonly Labelled[], keyOf: (printing: Labelled) => string): number {
  return groupsBy(printings, keyOf).reduce((sum, { length }) => sum + (length * (length - 1)) / 2, 0);
}

function scoreRow([cardType, printings]: [string, Labelled[]]): string[] {
  const agreed = pairsIn(printings, ({ ours, theirs }) => `${ours}\t${theirs}`);
  const shareOf = (all: number) => (all === 0 ? "-" : (agreed / all).toFixed(4));
  const [precision, recall] = [pairsIn(printings, (it) => it.ours), pairsIn(printings, (it) => it.theirs)];
  return [cardType, String(printings.length), String(agreed), shareOf(precision), shareOf(recall)];
}

/** A line for each group of one grouping that the other cuts into parts. */
function cutLines(title: string, printings: Labelled[], whole: "ours" | "theirs", part: typeof whole): string[] {
  return groupsBy(printings, (it) => it[whole])
    .filter((group) => unique(group.map((it) => it[part])).length > 1)
    .map((group) => groupsBy(group, (it) => it[part]).map((some) => some.map(({ id }) => id).join(" ")))
    .map((parts) => `${title}: ${parts.join(" | ")}`);
}

async function score(file: string, { root, differences }: Flags): Promise<void> {
  const reference = readReference(file);
  const printings = await label(root, reference);
  if (printings.length === 0) throw new DataError(`No links.json of the dataset has an id that ${file} lists.`);
  const byType = [...groupBy(printings, ({ cardType }) => cardType)].sort(([a], [b]) => compareText(a, b));
  printLines([
    ...(differences ? cutLines("Joined only here", printings, "ours", "theirs") : []),
    ...(differences ? cutLines("Split only here", printings, "theirs", "ours") : []),
    ...tableLines([["Card type", "Printings", "Pairs in both", "Precision", "Recall"], ...byType.map(scoreRow)]),
    `The dataset has ${count(printings.length, "printing")} for the file's ${count(reference.size, "id")}.`,
  ]);
}

await new Command("npm run score:reprints --")
  .description("Score a dataset's reprint groups against another grouping, as pairs of printings.")
  .argument("<file>", "tab-separated text with the columns pokemontcg_id and group")
  .option("--root <folder>", "the folder that holds cards/", ".")
  .option("--differences", "list the groups on which the two differ")
  .action((file: string, flags: Flags) =>
    runScript(() => score(fromCaller(file), { ...flags, root: fromCaller(flags.root) })),
  )
  .parseAsync();
