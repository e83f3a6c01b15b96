import { posix } from "node:path";
import { isDeepStrictEqual } from "node:util";
import {
  parseCommunity,
  parseLegality,
  parseLinks,
  parseRedirects,
  parseSetInfo,
  parseSourceList,
  parseUpstream,
} from "../dataset/bookkeeping.js";
import type { Dataset } from "../dataset/dataset.js";
import {
  addressOf,
  addressOfPath,
  communityPath,
  LEGALITY_FILE,
  linksPath,
  REDIRECTS_FILE,
  SOURCES_FILE,
  upstreamLanguage,
} from "../dataset/layout.js";
import { printCommunity, printLinks } from "../dataset/links.js";
import { doubtIn, type Parser, type StoredFile } from "../dataset/stored-file.js";
import type { CommunityRecord, Redirects, UpstreamRecord } from "../dataset/types.generated.js";
import { digestsOf, mergeRecords, recordedAddress } from "../dataset/upstream-record.js";
import { unmergedText } from "../io/git/repository.js";
import { sortedRecord } from "../util/collections.js";
import { hasConflictMarkers, mergeJson, sidesOfConflict, type Clash, type Sides } from "../util/json/merge.js";
import { isObject, printJson } from "../util/json/value.js";
import { listOf, quote } from "../util/wording.js";
import { mergeCommunity } from "./merge-community.js";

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

  const lang = upstreamLanguage(posix.basename(path));
  if (path === REDIRECTS_FILE) return resolve(parseRedirects, (sides, base) => mergeRedirects(dataset, sides, base));
  if (lang !== undefined)
    return resolve(parseUpstream, (sides, base) => mergeUpstream(dataset, path, lang, sides, base));
  const { set } = addressOfPath(path);
  if (path === linksPath(set)) {
    // The Pokédex numbers of both sides together would be those of neither.
    return resolve(parseLinks, (sides, base) => resolutionOf(mergeJson(sides, base, { wholeLists: true }), printLinks));
  }
  if (path === communityPath(set))
    return resolve(parseCommunity, (sides, base) => mergeRecord(dataset, set, sides, base));
  const parsers: Record<string, Parser<unknown>> = { [SOURCES_FILE]: parseSourceList, [LEGALITY_FILE]: parseLegality };
  const parse = parsers[path] ?? parseSetInfo;
  return resolve(parse, (sides, base) => resolutionOf(mergeJson(sides, base)));
}

function mergeRecord(dataset: Dataset, key: string, sides: Sides<CommunityRecord>, base?: CommunityRecord): Resolution {
  const set = dataset.listSetFiles(key);
  const unsettled = [set.infoFile, set.linksFile()].find((file) => file && doubtIn(file));
  if (unsettled)
    return { obstacle: `It is merged by what ${unsettled.path} holds. Run cardstock fix once that can be read.` };
  return { text: printCommunity(mergeCommunity(set, sides, base)) };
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

/** A line that git merged by itself may go by the other side's list of fields, so git's whole versions are better. */
async function mergeUpstream(
  dataset: Dataset,
  path: string,
  lang: string,
  marked: Sides<UpstreamRecord>,
  base: UpstreamRecord | undefined,
): Promise<Resolution> {
  const whole = async (side: keyof Sides) => parseUpstream(await unmergedText(dataset.root, path, side)).value;
  const [ours, theirs] = [await whole("ours"), await whole("theirs")];
  if (!(ours && theirs) && !isDeepStrictEqual(marked.ours.fields, marked.theirs.fields)) {
    return {
      obstacle:
        "The two sides list different fields. Make the merge again, and run cardstock fix before you commit it.",
    };
  }
  const set = dataset.listSetFiles(addressOfPath(path).set);
  const merged = mergeRecords(ours && theirs ? { ours, theirs } : marked, base, (upstream) => {
    const address = recordedAddress(set, lang, upstream);
    const card = address && dataset.readCard(address, set.game).value;
    return card === undefined ? undefined : digestsOf(set.game.files.fields(card));
  });
  return { text: printJson(merged) };
}
