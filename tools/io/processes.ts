import { readFileSync } from "node:fs";
import { valueAt } from "../util/json/value.js";

/** For a system that does not say when a process started. */
const UNKNOWN = "0";

/** Digits that tell a process from an earlier one with the same id, as each run in a container has. */
export function startOf(pid: number): string {
  return statusOf(pid)?.start ?? UNKNOWN;
}

export function isRunning(pid: number, start: string): boolean {
  const status = statusOf(pid);
  if (status) return !status.hasEnded && [status.start, UNKNOWN].includes(start);
  try {
    // Signal 0 only asks whether the process exists.
    return process.kill(pid, 0);
  } catch (error) {
    return valueAt(error, "code") === "EPERM";
  }
}

/** Only Linux tells. A killed process stays listed there, as a zombie, until its parent asks after it. */
function statusOf(pid: number): { start: string; hasEnded: boolean } | undefined {
  try {
    const text = readFileSync(`/proc/${pid}/stat`, "latin1");
    const fields = text.slice(text.lastIndexOf(")") + 2).split(" ");
    return { start: fields[19] ?? UNKNOWN, hasEnded: fields[0] === "Z" || fields[0] === "X" };
  } catch {
    return undefined;
  }
}
