import { availableParallelism } from "node:os";
import { setImmediate } from "node:timers/promises";
import { UsageError } from "../util/errors.js";
import { lazy } from "../util/memo.js";
import { quote } from "../util/wording.js";
import { canOpen } from "./can-open.js";
import { packageFile } from "./package-file.js";

/** Work that threads can share. Its plan, items and results are plain data, and doing an item twice does no harm. */
export interface Task<Plan, Item, Result> {
  /** Where another thread finds this very task: its module's URL, and the name that it is exported by. */
  url: string;
  name: string;
  start(plan: Plan): Work<Item, Result> | Promise<Work<Item, Result>>;
}

type Work<Item, Result> = (item: Item) => Result | Promise<Result>;

/** Each costs about 100 MiB, and more would mostly wait for the main thread to take in their results. */
const MOST_THREADS = 3;

/** A thread takes about a second to reach full speed, so it does not pay for fewer. */
export const MANY_CARDS = 10_000;

/** For a thread's event loop, and the pipes to a program that it starts. */
const DESCRIPTORS_PER_THREAD = 16;

/** How many items a thread may be ahead of the use of their results, which wait in memory. */
const AHEAD = 6;

/** How many items another thread has at a time. It cannot get more while this one works on its own. */
const QUEUED = 3;

/** How many threads a job should work on. */
export function threadsFor(isLarge: () => boolean): number {
  const given = process.env.CARDSTOCK_THREADS;
  if (given && !/^[1-9]\d?$/.test(given)) {
    throw new UsageError(`CARDSTOCK_THREADS is ${quote(given)}, but must be a number from 1 to 99.`);
  }
  const threads = given ? Number(given) : Math.min(availableParallelism(), MOST_THREADS);
  return threads > 1 && (given || isLarge()) && canOpen(threads * DESCRIPTORS_PER_THREAD) ? threads : 1;
}

/**
 * Does a task for each item, and gives the results in the items' order. This thread is one of the `threads`, and takes
 * an item whenever it would have to wait. A failed item is done again in its turn, so a failure is thrown as if there
 * were no others. With one thread, an item is begun only once the result before it has been used. `workHere` spares this
 * thread the task's start.
 */
export async function* inThreads<Plan, Item, Result>(
  task: Task<Plan, Item, Result>,
  plan: Plan,
  items: readonly Item[],
  threads: number,
  workHere?: Work<Item, Result>,
): AsyncIterable<Result> {
  const others = Math.min(threads, items.length) - 1;
  const pool = others > 0 ? await startPool({ url: task.url, name: task.name, plan }, others) : undefined;
  const startHere = lazy(async () => workHere ?? task.start(plan));
  const doHere = async (item: Item) => (await startHere())(item);
  const waiting = [...items];
  const begun: { outcome: Promise<{ result: Result } | undefined>; isDone: boolean }[] = [];
  const state = { handedOut: 0, mayBegin: pool !== undefined };

  function giveUp(): undefined {
    state.mayBegin = false;
    pool?.cancelPendingTasks();
  }
  function beginNext(work: (item: Item) => Promise<Result>) {
    const [item] = state.mayBegin && begun.length < threads * AHEAD ? waiting.splice(0, 1) : [];
    if (item === undefined) return undefined;
    const entry = { outcome: work(item).then((result) => ({ result }), giveUp), isDone: false };
    begun.push(entry);
    return entry.outcome.finally(() => (entry.isDone = true));
  }
  function handOut(): void {
    while (pool && state.handedOut < others * QUEUED) {
      const running = beginNext((item) => pool.run(item));
      if (!running) return;
      state.handedOut++;
      void running.finally(() => state.handedOut--);
    }
  }

  pool?.on("error", giveUp);
  try {
    for (const item of items) {
      handOut();
      for (let own; !begun[0]?.isDone && (own = beginNext(doHere)); handOut()) {
        await own;
        // The work may be synchronous, so this is when other threads' results and signals get their turn.
        await setImmediate();
      }
      const entry = begun.shift();
      if (!entry) waiting.shift();
      const done = await entry?.outcome;
      yield done ? done.result : await doHere(item);
      await setImmediate();
    }
  } finally {
    giveUp();
    // A thread may be writing, so it finishes its item.
    await Promise.all(begun.map(({ outcome }) => outcome));
    void pool?.destroy();
  }
}

async function startPool(workerData: object, size: number) {
  const { Tinypool } = await import("tinypool");
  const filename = packageFile("tools/io/worker.js").href;
  // Under a limit of 2 GiB or more, Node lets a heap grow fourfold between collections.
  const resourceLimits = { maxOldGenerationSizeMb: 2000 };
  return new Tinypool({
    filename,
    workerData,
    resourceLimits,
    minThreads: size,
    maxThreads: size,
    concurrentTasksPerWorker: QUEUED,
    execArgv: [],
  });
}
