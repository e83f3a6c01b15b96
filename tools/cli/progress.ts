import { SingleBar } from "cli-progress";
import { showBytes } from "./downloads.js";
import { printNotice } from "./output.js";

export interface ByteProgress {
  update: (done: number, total: number) => void;
  /** Prints a line above the bar. */
  note: (line: string) => void;
  stop: () => void;
}

/** A bar on stderr, which shows only on a terminal. */
export function byteProgress(): ByteProgress {
  const bar = new SingleBar({
    format: "{bar} {percentage}%  {done} of {all}",
    clearOnComplete: true,
    // The library would otherwise switch the terminal's wrapping off, and leave it so after Ctrl+C.
    linewrap: true,
    barsize: 30,
  });
  return {
    update(done, total) {
      const payload = { done: showBytes(done), all: showBytes(total) };
      if (bar.isActive) bar.update(done, payload);
      else bar.start(total, done, payload);
    },
    note(line) {
      bar.stop();
      printNotice(line);
    },
    stop() {
      bar.stop();
    },
  };
}
