import { SingleBar } from "cli-progress";
import type { OnStep } from "../../util/progress.js";
import { count } from "../../util/wording.js";
import { printNotice } from "./print.js";

export interface DownloadProgress {
  /** `finished` is a file that has just arrived. */
  onProgress: (done: number, total: number, finished?: string) => void;
  onRetry: (fault: string, wait: number) => void;
  stop: () => void;
}

/** A job that ends sooner shows nothing. In milliseconds. */
const QUIET = { terminal: 500, log: 15_000 };

/** It is drawn on stderr, and only on a terminal. */
function barOf(caption: string): SingleBar {
  return new SingleBar({
    format: `{bar} {percentage}%  ${caption}`,
    clearOnComplete: true,
    // The library would otherwise switch the terminal's wrapping off, and leave it so after Ctrl+C.
    linewrap: true,
    barsize: 30,
  });
}

/** Runs a job, and shows its steps as a bar. A log gets a line now and then instead. */
export async function withProgress<T>(job: (onStep: OnStep) => Promise<T>): Promise<T> {
  const bar = process.stderr.isTTY ? barOf("{value} of {total} {what}") : undefined;
  let since = performance.now();
  function onStep(done: number, total: number, what: string): void {
    const waited = performance.now() - since;
    if (bar?.isActive) {
      bar.setTotal(total);
      bar.update(done, { what });
    } else if (bar) {
      if (waited > QUIET.terminal) bar.start(total, done, { what });
    } else if (waited > QUIET.log) {
      printNotice(`${done} of ${total} ${what}.`);
      since = performance.now();
    }
  }
  try {
    return await job(onStep);
  } finally {
    bar?.stop();
  }
}

/** A log gets a line for each finished file instead of the bar. */
export function downloadProgress(show: (amount: number) => string): DownloadProgress {
  const bar = barOf("{done} of {all}");
  return {
    onProgress(done, total, finished) {
      const payload = { done: show(done), all: show(total) };
      if (finished && !process.stderr.isTTY) printNotice(`Fetched ${finished} (${done} of ${total}).`);
      if (bar.isActive) bar.update(done, payload);
      else bar.start(total, done, payload);
    },
    onRetry(fault, wait) {
      bar.stop();
      printNotice(`${fault} Trying again in ${count(wait, "second")}.`);
    },
    stop() {
      bar.stop();
    },
  };
}
