import pMap from "p-map";

const AT_ONCE = 4;

/** After a failure it stops the others, and waits until none of them still writes. */
export async function inParallel<T>(
  items: readonly T[],
  run: (item: T, signal: AbortSignal) => Promise<void>,
): Promise<void> {
  const stop = new AbortController();
  async function work(item: T): Promise<void> {
    if (!stop.signal.aborted) await run(item, stop.signal).catch(stop.abort.bind(stop));
  }
  await pMap(items, work, { concurrency: AT_ONCE });
  stop.signal.throwIfAborted();
}
