import { setImmediate } from "node:timers/promises";

const pending = new Set<() => void>();
let onFirst: (() => void) | undefined;

/** Notes what a job must clear away however it ends. The function that it gives does so, once, and never throws. */
export function cleanUpLater(clear: () => void): () => void {
  const cleanUp = () => {
    if (!pending.delete(cleanUp)) return;
    try {
      clear();
    } catch {
      // This must not change the run's outcome. The next run tries again, and reports what stops it.
    }
  };
  pending.add(cleanUp);
  onFirst?.();
  onFirst = undefined;
  return cleanUp;
}

/** For a process that is about to end in the middle of a job. Locks were taken first, and so go last. */
export function cleanUpNow(): void {
  for (const cleanUp of [...pending].reverse()) cleanUp();
}

/** Tells when there is first something to clear away. */
export function whenCleanUpIsDue(listener: () => void): void {
  onFirst = listener;
}

/** Lets a Ctrl+C take effect that came while the job was busy. One turn of the event loop may not look for it. */
export async function yieldToSignals(): Promise<void> {
  await setImmediate();
  await setImmediate();
}
