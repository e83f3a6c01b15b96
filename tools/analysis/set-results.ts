// Works something out for each set, on several threads, unless the cache has it for a set of the same content.

import { hash } from "node:crypto";
import type { CardSet, Dataset } from "../dataset/dataset.js";
import { knownDigests } from "../dataset/known-digests.js";
import { CARDS } from "../dataset/layout.js";
import { hasManyCards, locationOf, type DatasetLocation } from "../dataset/location.js";
import { readDataset } from "../dataset/read-dataset.js";
import { readIntoMemory } from "../dataset/set-content.js";
import { cacheAt, readEntry, writeEntry, type Cache, type Entry } from "../io/cache.js";
import { pack, type Packed } from "../io/packed.js";
import { inThreads, threadsFor, type Task } from "../io/threads.js";
import type { OnStep } from "../util/progress.js";
import { games } from "../games/index.js";
import { datasetAt } from "../games/open-dataset.js";

interface SetJob<Result> extends Pick<Task<never, never, never>, "url" | "name"> {
  /** What progress is told in, such as "sets checked". */
  step: string;
  /** Plain data that follows from the files in the set's folder alone. */
  resultOf(set: CardSet, dataset: Dataset): Result | Promise<Result>;
  /** Tells of a set whose result depends on more than that, and so is never kept. */
  dependsOnMore?(set: CardSet): boolean;
}

interface Outcome<Result> {
  packed: Packed<Result>;
  /** Of the content that it is for. There is none if it must not be kept. */
  digest: string | undefined;
  wasKept?: true;
}

export type SetTask<Result> = SetJob<Result> &
  Task<{ location: DatasetLocation; cache: Cache | undefined }, string, Outcome<Result>>;

export function setTask<Result>(job: SetJob<Result>): SetTask<Result> {
  return {
    ...job,
    async start({ location, cache }) {
      const dataset = await datasetAt(location);
      return (key) => workOut(job, dataset, key, cache);
    },
  };
}

export interface SetResultOptions<Result> {
  /** By default all the sets. */
  keys?: readonly string[];
  /** Results by their sets' digests, which this call uses and adds to. Two calls so share them even without a cache. */
  shared?: Map<string, Packed<Result>>;
  onStep?: OnStep;
}

/** The results for a dataset on disk or in a commit, in the order of its sets. */
export async function resultsBySet<Result>(
  task: SetTask<Result>,
  dataset: Dataset,
  { keys = dataset.keys, shared, onStep }: SetResultOptions<Result> = {},
): Promise<Packed<Result>[]> {
  const cache = cacheAt(dataset.root);
  const location = locationOf(dataset);
  const digests = knownDigests(dataset, keys, cache);
  const results = new Map<string, Packed<Result>>();
  function add(key: string, digest: string | undefined, packed: Packed<Result>): void {
    results.set(key, packed);
    if (digest !== undefined) shared?.set(digest, packed);
  }
  for (const key of keys) {
    const digest = digests.get(key);
    const packed = digest === undefined ? undefined : (shared?.get(digest) ?? keptResult(task, key, digest, cache));
    if (packed) add(key, digest, packed);
  }

  const missing = keys.filter((key) => !results.has(key));
  const threads = threadsFor(() => hasManyCards(dataset, missing));
  const workHere = (key: string) => workOut(task, dataset, key, cache);
  let done = 0;
  for await (const { packed, digest, wasKept } of inThreads(task, { location, cache }, missing, threads, workHere)) {
    const key = missing[done++] ?? "";
    add(key, digest, packed);
    if (digest !== undefined) digests.learn(key, digest);
    if (digest !== undefined && !wasKept)
      writeEntry(cache, entryOf(task, key, digest, location.commit !== undefined), packed);
    onStep?.(results.size, keys.length, task.step);
  }
  digests.save();
  return keys.flatMap((key) => {
    const packed = results.get(key);
    return packed ? [packed] : [];
  });
}

async function workOut<Result>(
  job: SetJob<Result>,
  dataset: Dataset,
  key: string,
  cache: Cache | undefined,
): Promise<Outcome<Result>> {
  await dataset.files.load?.([`${CARDS}/${key}`]);
  const { files = dataset.files, digest } = readIntoMemory(dataset.files, key) ?? {};
  const kept = digest === undefined ? undefined : keptResult(job, key, digest, cache);
  if (kept) return { packed: kept, digest, wasKept: true };
  const set = readDataset(dataset.root, files, games).readSetCards(key);
  return { packed: pack(await job.resultOf(set, dataset)), digest: job.dependsOnMore?.(set) ? undefined : digest };
}

function keptResult<Result>(job: SetJob<Result>, key: string, digest: string, cache: Cache | undefined) {
  const read = (isCommitted: boolean) => readEntry<Result>(cache, entryOf(job, key, digest, isCommitted));
  return read(false) ?? read(true);
}

/** A set has two entries, so that a comparison with a commit finds both sides. Its key may be no safe file name. */
function entryOf({ name }: { name: string }, key: string, digest: string, isCommitted: boolean): Entry {
  return { name: `${name}/${hash("md5", key)}.${isCommitted ? "commit" : "disk"}`, key: digest };
}
