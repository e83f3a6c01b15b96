import { closeSync, openSync } from "node:fs";
import { availableParallelism } from "node:os";
import { setImmediate } from "node:timers/promises";
import { Worker } from "node:worker_threads";
import { UsageError } from "../util/errors.js";
import { quote } from "../util/wording.js";
import { packageFile } from "./package-file.js";

/** Work that threads can share. Its plan, items and results are plain data, and doing an item twice does no harm. */
export interface Task<Plan, Item, Result> {
  /** Where another thread finds this very task: a module's path in `tools/`, and the name that it exports it by. */
  file: string;
  name: string;
  start(plan: Plan): (item: Item) => Result | Promise<Result>;
}

/** Each costs about 100 MiB, and more would mostly wait for the main thread to take in their results. */
const MOST_THREADS = 3;

/** A thread takes about a second to reach full speed, so it does not pay for fewer. */
export const MANY_CARDS = 10_000;

/** For a thread's event loop, and the pipes to a program that it starts. */
const DESCRIPTORS_PER_THREAD = 16;

/** How many threads a job should have, this one included. */
export function threadsFor(isLarge: () => boolean): number {
  const given = process.env.CARDSTOCK_THREADS;
  if (given && !/^[1-9]\d?$/.test(given)) {
    throw new UsageError(`CARDSTOCK_THREADS is ${quote(given)}, but must be a number from 1 to 99.`);
  }
  const threads = given ? Number(given) : Math.min(availableParallelism(), MOST_THREADS);
  return threads > 1 && (given || isLarge()) && canOpen(threads * DESCRIPTORS_PER_THREAD) ? threads : 1;
}

/** Node does not tell the limit on open files, and helpers that reached it would starve the main thread too. */
function canOpen(files: number): boolean {
  const opened: number[] = [];
  try {
    while (opened.length < files) opened.push(openSync(packageFile("package.json"), "r"));
    return true;
  } catch {
    return false;
  } finally {
    for (const descriptor of opened) closeSync(descriptor);
  }
}

/**
 * Does a task for each item, on this thread and some helpers, and gives the results in the items' order. What a helper
 * fails at is done again here, so a failure is thrown as if there were no threads. Without helpers, an item is begun
 * only once the result before it has been used.
 */
export async function* inThreads<Plan, Item, Result>(
  task: Task<Plan, Item, Result>,
  plan: Plan,
  items: readonly Item[],
  threads: number,
): AsyncIterable<Result> {
  // Holds the index of the first item that nobody has taken.
  const queue = new Int32Array(new SharedArrayBuffer(4));
  const closeQueue = () => Atomics.store(queue, 0, items.length);
  const done = new Map<number, { result: Result }>();
  const helpers = new Set<Worker>();
  let wake: (() => void) | undefined;
  const news = () => new Promise<void>((resolve) => (wake = resolve));

  function startHelper(): void {
    const workerData = { task: { file: task.file, name: task.name }, plan, items, queue };
    const helper = new Worker(packageFile("tools/io/worker.js"), { workerData, execArgv: [] });
    helpers.add(helper);
    helper.on("message", (message: { index: number; result: Result }) => {
      done.set(message.index, message);
      wake?.();
    });
    helper.on("error", closeQueue);
    helper.on("exit", () => {
      helpers.delete(helper);
      wake?.();
    });
  }

  try {
    while (helpers.size < Math.min(threads, items.length) - 1) startHelper();
    const work = task.start(plan);
    for (const [index, item] of items.entries()) {
      let found: { result: Result } | undefined;
      while (!(found = done.get(index))) {
        const next = Atomics.add(queue, 0, 1);
        const nextItem = items[next];
        if (nextItem !== undefined) done.set(next, { result: await work(nextItem) });
        else if (helpers.size === 0) done.set(index, { result: await work(item) });
        else await news();
        // The work is synchronous, so this is when messages and signals get their turn.
        await setImmediate();
      }
      done.delete(index);
      yield found.result;
    }
  } finally {
    // A helper may be writing, so it finishes its item.
    closeQueue();
    while (helpers.size > 0) await news();
  }
}
