const AT_ONCE = 4;

/** After a failure it stops the others, and waits until none of them still writes. */
export async function inParallel<T>(
  items: readonly T[],
  run: (item: T, signal: AbortSignal) => Promise<void>,
): Promise<void> {
  const queue = items.values();
  const stop = new AbortController();
  async function work(): Promise<void> {
    try {
      for (const item of queue) await run(item, stop.signal);
    } catch (error) {
      stop.abort(error);
    }
  }
  await Promise.all(Array.from({ length: AT_ONCE }, work));
  stop.signal.throwIfAborted();
}
