// What a source last said of one of its sets: a line about the set, and then one for each card.

import { escape, unescape } from "node:querystring";
import { compareText } from "../util/collections.js";
import { causeOf, DataError } from "../util/errors.js";
import { hasConflictMarkers } from "../util/json/merge.js";
import type { Parsed } from "../util/json/parse.js";
import { START } from "../util/problem.js";
import { quote } from "../util/wording.js";
import { MERGE_HINT } from "./bookkeeping.js";
import { schemaParser } from "./stored-file.js";
import type { SnapshotHead } from "../generated/dataset.js";

export interface Snapshot {
  head: SnapshotHead;
  /** Each card's JSON by its id. As text they take little memory, and most imports parse few of them. */
  cards: ReadonlyMap<string, string>;
}

const parseHead = schemaParser<SnapshotHead>("snapshot.schema.json");
const RESTORE = "Restore it with git, or delete it and import its source again.";

export function isSnapshotName(name: string): boolean {
  return /^snapshot\..+\.jsonl$/.test(name);
}

export function snapshotName({ source, set, languages }: SnapshotHead): string {
  return ["snapshot", source, set.replace(/[^\w.-]/g, "_"), ...(source === "malie" ? languages : []), "jsonl"].join(
    ".",
  );
}

export function printSnapshot({ head, cards }: Snapshot): string {
  const facts = Object.entries(head).sort(
    ([a], [b]) => Number(b === "formatVersion") - Number(a === "formatVersion") || compareText(a, b),
  );
  const lines = [...cards]
    .sort(([a], [b]) => compareText(a, b))
    .map(([id, json]) => `["${escape(id.toWellFormed())}",${json}]\n`);
  return `${JSON.stringify(Object.fromEntries(facts))}\n${lines.join("")}`;
}

export function parseSnapshot(text: string): Parsed<Snapshot> {
  const [first = "", ...lines] = text.trimEnd().split(/\r?\n/);
  const { value: head, problems, locate } = parseHead(first);
  const cards = new Map<string, string>();
  const damaged = lines.findIndex((line) => {
    const [start, id] = /^\["([^"]*)",(?=\{)/.exec(line) ?? [];
    if (start && id && line.endsWith("}]")) cards.set(unescape(id), line.slice(start.length, -1));
    return line !== "" && !(id && line.endsWith("}]"));
  });
  if (head && damaged === -1) return { value: { head, cards }, problems, locate };
  const explanation = hasConflictMarkers(text)
    ? { message: "A git merge conflict was left in the file.", hint: MERGE_HINT }
    : { message: head ? "This line holds no card." : (problems[0]?.message ?? ""), hint: RESTORE };
  return {
    value: undefined,
    problems: [{ rule: "syntax", ...START, line: head ? damaged + 2 : 1, ...explanation }],
    locate,
  };
}

/** Reads each card. */
export function cardsIn<Card>({ head, cards }: Snapshot, read: (card: unknown, id: string) => Card): Card[] {
  return [...cards]
    .sort(([a], [b]) => compareText(a, b))
    .map(([id, json]) => {
      try {
        return read(JSON.parse(json), id);
      } catch (error) {
        throw new DataError(`The card ${quote(id)} in ${snapshotName(head)} is damaged: ${causeOf(error)} ${RESTORE}`);
      }
    });
}
