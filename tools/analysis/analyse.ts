// The one pass over a set: its index and its findings, on several threads, unless the cache has them.

import { hash } from "node:crypto";
import { otherFilesOf, type Dataset } from "../dataset/dataset.js";
import { CARDS } from "../dataset/layout.js";
import { hasManyCards, locationOf, type DatasetLocation } from "../dataset/location.js";
import { readDataset } from "../dataset/read-dataset.js";
import { committedDigest, readIntoMemory, stampOf } from "../dataset/set-content.js";
import { games } from "../games/index.js";
import { datasetAt } from "../games/open-dataset.js";
import { cacheAt, readEntry, writeEntry, type Cache } from "../io/cache.js";
import { pack, unpack, type Packed } from "../io/packed.js";
import { inThreads, threadsFor, type Task } from "../io/threads.js";
import type { ProgressOptions } from "../util/progress.js";
import { checkSet, type SetFindings } from "./check.js";
import { isInConflict } from "./merge-conflicts.js";
import { indexSet, type SetIndex } from "./set-index.js";

export interface SetAnalysis {
  /** Of the content that it is for. There is none if a file could not be read. */
  digest: string | undefined;
  /** Of the files on disk. While that stays the same, they need not be read to know their digest. */
  stamp: string | undefined;
  index: Packed<SetIndex>;
  /** Only once a job has asked for them. */
  findings: Packed<SetFindings> | undefined;
}

export interface AnalysisOptions extends ProgressOptions {
  /** By default all the sets. */
  keys?: readonly string[];
  withFindings?: boolean;
  /** For a job whose result is published, and so rests on nothing but the files. */
  withoutCache?: boolean;
  /** Analyses by their digests, which this call uses and adds to. Two calls so share them even without a cache. */
  shared?: Map<string, SetAnalysis>;
}

interface Plan {
  location: DatasetLocation;
  cache: Cache | undefined;
  withFindings: boolean;
}

export async function readIndexes(dataset: Dataset, options: AnalysisOptions = {}): Promise<SetIndex[]> {
  return (await analyse(dataset, options)).map(({ index }) => unpack(index));
}

/** For a dataset on disk or in a commit, in the order of its sets. */
export async function analyse(dataset: Dataset, options: AnalysisOptions): Promise<SetAnalysis[]> {
  const { withFindings = false, shared, onStep } = options;
  const keys = dataset.keys.filter((key) => options.keys?.includes(key) ?? true);
  const cache = options.withoutCache ? undefined : cacheAt(dataset.root);
  const plan = { location: locationOf(dataset), cache, withFindings };
  const analyses = new Map(keys.map((key) => [key, knownAnalysis(dataset, key, plan, shared)]));

  const missing = keys.filter((key) => !analyses.get(key));
  const threads = threadsFor(() => hasManyCards(dataset, missing));
  let done = keys.length - missing.length;
  for await (const [key, analysis, mayKeep] of inThreads(analyseTask, plan, missing, threads, workOn(dataset, plan))) {
    analyses.set(key, analysis);
    if (mayKeep) writeEntry(cache, entryName(key, dataset.files.commit !== undefined), analysis);
    onStep?.(++done, keys.length, withFindings ? "sets checked" : "sets read");
  }
  const all = keys.flatMap((key) => analyses.get(key) ?? []);
  for (const analysis of all) if (analysis.digest !== undefined) shared?.set(analysis.digest, analysis);
  return all;
}

/** One that can be had without reading the set. */
function knownAnalysis({ root, files }: Dataset, key: string, plan: Plan, shared: AnalysisOptions["shared"]) {
  if (files.commit !== undefined) {
    const digest = committedDigest(files, key);
    return shared?.get(digest) ?? keptFor(digest, key, plan);
  }
  const kept = keptAnalysis(entryName(key, false), plan);
  return kept?.stamp !== undefined && kept.stamp === stampOf(root, files, key) ? kept : undefined;
}

export const analyseTask: Task<Plan, string, Outcome> = {
  url: import.meta.url,
  name: "analyseTask",
  start: async (plan) => workOn(await datasetAt(plan.location), plan),
};

type Outcome = [key: string, analysis: SetAnalysis, mayKeep: boolean];

function workOn(dataset: Dataset, plan: Plan): (key: string) => Promise<Outcome> {
  return async (key) => {
    const { digest, stamp, readCards } = await holdSet(dataset, key);
    const kept = digest === undefined ? undefined : keptFor(digest, key, plan);
    if (kept) return [key, { ...kept, stamp }, stamp !== undefined];
    const set = readCards();
    const findings = plan.withFindings ? pack(await checkSet(set, dataset)) : undefined;
    // Whether a merge conflict can be resolved depends on what git holds.
    const restsOnGit = findings && [set.infoFile, ...otherFilesOf(set)].some((file) => file && isInConflict(file));
    return [key, { digest, stamp, index: pack(indexSet(set)), findings }, digest !== undefined && !restsOnGit];
  };
}

/** Takes a set's files into memory, so that its cards are those of the digest. */
export async function holdSet({ root, files }: Dataset, key: string) {
  await files.load?.([`${CARDS}/${key}`]);
  const held = readIntoMemory(files, key);
  return {
    digest: held?.digest,
    stamp: files.commit === undefined ? held?.stamp : undefined,
    readCards: () => readDataset(root, held?.files ?? files, games).readSetCards(key),
  };
}

function keptFor(digest: string, key: string, plan: Plan): SetAnalysis | undefined {
  return [false, true]
    .map((isCommitted) => keptAnalysis(entryName(key, isCommitted), plan))
    .find((it) => it?.digest === digest);
}

function keptAnalysis(name: string, { cache, withFindings }: Plan): SetAnalysis | undefined {
  const kept = readEntry<SetAnalysis>(cache, name);
  return withFindings && !kept?.findings ? undefined : kept;
}

/** A set has two entries, so that a comparison with a commit finds both sides. Its key may be no safe file name. */
function entryName(key: string, isCommitted: boolean): string {
  return `${hash("md5", key)}.${isCommitted ? "commit" : "disk"}`;
}
