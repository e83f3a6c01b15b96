import { setFlagsFromString } from "node:v8";

/** V8's defaults suit a server that runs for days. These hold for the whole process, so the library leaves them alone. */
export function tuneEngine(): void {
  // Inlining takes the compiler longer than it saves in a job of seconds, on a core that another thread could use.
  setFlagsFromString("--no-turbo-inlining");
  // Each set's cards soon become garbage, which would otherwise pile up to four times the memory in use.
  setFlagsFromString("--heap-growing-percent=100");
}
