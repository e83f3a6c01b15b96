import { SingleBar } from "cli-progress";
import { count } from "../dataset/wording.js";
import { printNotice } from "./output.js";

export interface DownloadProgress {
  /** `finished` is a file that has just arrived. */
  onProgress: (done: number, total: number, finished?: string) => void;
  onRetry: (fault: string, wait: number) => void;
  stop: () => void;
}

/** A bar on stderr, which shows only on a terminal. A log gets a line for each finished file instead. */
export function downloadProgress(show: (amount: number) => string): DownloadProgress {
  const bar = new SingleBar({
    format: "{bar} {percentage}%  {done} of {all}",
    clearOnComplete: true,
    // The library would otherwise switch the terminal's wrapping off, and leave it so after Ctrl+C.
    linewrap: true,
    barsize: 30,
  });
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
