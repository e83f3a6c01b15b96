import { posix } from "node:path";
import {
  parseLegality,
  parseLinks,
  parseRedirects,
  parseSetInfo,
  parseSourceList,
  parseRecord,
} from "../dataset/bookkeeping.js";
import type { Dataset } from "../dataset/dataset.js";
import {
  addressOf,
  addressOfPath,
  recordPath,
  setInfoPath,
  LEGALITY_FILE,
  linksPath,
  REDIRECTS_FILE,
  SOURCES_FILE,
} from "../dataset/layout.js";
import { printLinks } from "../dataset/links.js";
import { combineEntries, printRecord, recordedValues } from "../dataset/record.js";
import { isSnapshotName, parseSnapshot, printSnapshot, type Snapshot } from "../dataset/snapshot.js";
import { doubtIn, type Parser, type StoredFile } from "../dataset/stored-file.js";
import type { Redirects, UpstreamRecord } from "../generated/dataset.js";
import { unmergedText } from "../io/git/repository.js";
import { sortedRecord, unique } from "../util/collections.js";
import { hasConflictMarkers, mergeJson, sidesOfConflict, type Clash, type Sides } from "../util/json/merge.js";
import { isObject, isSameJson, printJson } from "../util/json/value.js";
import { listOf, quote } from "../util/wording.js";

/** The file with the entries of both sides, or else why there can be none, and what to do. */
export type Resolution = { text: string; obstacle?: never } | { text?: never; obstacle: string };

export function isInConflict({ text, value }: StoredFile<unknown>): boolean {
  return value === undefined && hasConflictMarkers(text);
}

/** For a git merge conflict in a file under `cards/` that is no card. A file without one gives nothing. */
export async function resolveConflict(dataset: Dataset, file: StoredFile<unknown>): Promise<Resolution | undefined> {
  const { path, text } = file;
  if (!isInConflict(file)) return undefined;

  async function resolve<T>(parse: Parser<T>, merge: (sides: Sides<T>, base?: T) => Resolution | Promise<Resolution>) {
    const texts = sidesOfConflict(text);
    const [ours, theirs] = [parse(texts.ours), parse(texts.theirs)];
    const doubt = doubtIn(ours) ?? doubtIn(theirs);
    if (doubt || ours.value === undefined || theirs.value === undefined) {
      return { obstacle: `One side has a mistake: ${doubt?.message ?? ""} Correct it, and run cardstock fix.` };
    }
    const base = parse(await unmergedText(dataset.root, path, "base"));
    return merge({ ours: ours.value, theirs: theirs.value }, base.value);
  }

  const { set } = addressOfPath(path);
  if (path === REDIRECTS_FILE) return resolve(parseRedirects, (sides, base) => mergeRedirects(dataset, sides, base));
  if (path === recordPath(set)) return resolve(parseRecord, (sides, base) => mergeRecord(dataset, set, sides, base));
  if (isSnapshotName(posix.basename(path))) return resolve(parseSnapshot, mergeSnapshot);
  if (path === linksPath(set)) {
    // The Pokédex numbers of both sides together would be those of neither.
    return resolve(parseLinks, (sides, base) => resolutionOf(mergeJson(sides, base, { wholeLists: true }), printLinks));
  }
  const parsers: Partial<Record<string, Parser<unknown>>> = {
    [SOURCES_FILE]: parseSourceList,
    [LEGALITY_FILE]: parseLegality,
    [setInfoPath(set)]: parseSetInfo,
  };
  const parse = parsers[path];
  return parse && resolve(parse, (sides, base) => resolutionOf(mergeJson(sides, base)));
}

/** The lines that either side has changed, added or removed. `combine` decides where both have changed one. */
function mergeLines<Line>(
  [ours, theirs, base]: readonly (ReadonlyMap<string, Line> | undefined)[],
  combine: (a: Line, b: Line, key: string) => Line,
): Map<string, Line> {
  const lines = unique([...(ours?.keys() ?? []), ...(theirs?.keys() ?? [])]).flatMap((key) => {
    const [a, b, was] = [ours?.get(key), theirs?.get(key), base?.get(key)];
    const both = () => (a && b ? combine(a, b, key) : (a ?? b));
    const line = isSameJson(a, b) || isSameJson(b, was) ? a : isSameJson(a, was) ? b : both();
    return line === undefined ? [] : [[key, line] as const];
  });
  return new Map(lines);
}

/** It is neither side's download any more. The next import of its source says which cards are right. */
function mergeSnapshot({ ours, theirs }: Sides<Snapshot>, base?: Snapshot): Resolution {
  const languages = unique([...ours.head.languages, ...theirs.head.languages]).sort();
  const cards = mergeLines([ours.cards, theirs.cards, base?.cards], (line) => line);
  return { text: printSnapshot({ head: { ...theirs.head, ...ours.head, languages, checksum: undefined }, cards }) };
}

function mergeRecord(dataset: Dataset, key: string, sides: Sides<UpstreamRecord>, base?: UpstreamRecord): Resolution {
  const set = dataset.readSetCards(key);
  const unsettled = [set.infoFile, set.linksFile(), ...set.cards].find((file) => file && doubtIn(file));
  if (unsettled)
    return { obstacle: `It is merged by what ${unsettled.path} holds. Run cardstock fix once that can be read.` };
  const values = recordedValues(set);
  const entries = [sides.ours, sides.theirs, base].map((it) => it && new Map(Object.entries(it.entries)));
  return { text: printRecord(mergeLines(entries, (a, b, about) => combineEntries(set.game, a, b, values.get(about)))) };
}

function resolutionOf({ value, clashes }: { value: unknown; clashes: Clash[] }, print = printJson): Resolution {
  if (clashes.length === 0) return { text: print(value) };
  const causes = clashes.map(
    ({ path, ours, theirs }) => `${quote(path.join("."))} is ${quote(ours)} on one and ${quote(theirs)} on the other`,
  );
  return {
    obstacle: `The two sides clash: ${listOf(causes, "and", 3)}. Give both sides the right value, and run cardstock fix to merge the rest.`,
  };
}

/** One side may have moved the very card that the other leads to, so each id is followed to its end. */
function mergeRedirects(dataset: Dataset, sides: Sides<Redirects>, base: Redirects | undefined): Resolution {
  const { value, clashes } = mergeJson(sides, base);
  const redirects = new Map(Object.entries(isObject(value) ? value : {}).map(([from, to]) => [from, String(to)]));
  function endOf(start: unknown): string {
    const passed = new Set<string>();
    let id = String(start);
    for (let next; (next = redirects.get(id)) && !passed.has(id) && !dataset.hasCard(addressOf(id)); id = next) {
      passed.add(id);
    }
    return id;
  }
  const straight = [...redirects].map(([from, to]) => [from, endOf(to)] as const).filter(([from, to]) => from !== to);
  return resolutionOf({
    value: sortedRecord(straight),
    clashes: clashes.filter(({ ours, theirs }) => endOf(ours) !== endOf(theirs)),
  });
}
