import { constants } from "node:os";
import { cleanUpNow, whenCleanUpIsDue } from "../io/clean-up.js";

/** A handler runs only when the job next waits. So there is none, and Ctrl+C is instant, until one has work to do. */
export function cleanUpOnSignals(): void {
  whenCleanUpIsDue(() => {
    for (const signal of ["SIGINT", "SIGTERM", "SIGHUP"] as const) {
      process.once(signal, () => {
        cleanUpNow();
        // A shell stops its script only if the signal itself ended the command.
        if (process.platform !== "win32") process.kill(process.pid, signal);
        process.exit(128 + constants.signals[signal]);
      });
    }
  });
}
