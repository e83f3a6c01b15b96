import { spawnSync } from "node:child_process";
import { causeOf, DataError, MachineError, UsageError, type CardstockError } from "../util/errors.js";
import { textAt } from "../util/json/value.js";

export interface ProgramOptions {
  cwd?: string;
  input?: string;
}

/** A program ended with a failure. `output` is what it had printed. */
export class ProgramError extends DataError {
  output = "";
}

/** How a program ended. `code` is the system's, if it could not be started. */
interface Ending {
  code?: string;
  status: number | null;
  signal?: string | null;
  stderr: string;
  stdout?: string;
}

/** Runs another program, without a shell, and gives what it printed. */
export function runProgram(program: string, args: readonly string[], options: ProgramOptions = {}): string {
  const result = spawnSync(program, args, { ...options, encoding: "utf8", maxBuffer: Infinity });
  if (result.status === 0) return result.stdout;
  throw programFailure(program, args, { ...result, code: textAt(result.error, "code") });
}

/** A one-line error. */
export function programFailure(program: string, [command = ""]: readonly string[], ending: Ending): CardstockError {
  const { code, status, signal, stderr, stdout = "" } = ending;
  if (code === "ENOENT") return new UsageError(`This needs ${program}, which is not installed.`);
  if (code) {
    const message = `Cannot run ${program}: ${causeOf(Object.assign(new Error(code), { code }))}.`;
    return /^E(AGAIN|MFILE|NFILE|NOMEM)$/.test(code) ? new MachineError(message) : new ProgramError(message);
  }
  if (status === null) return new MachineError(`Cannot run ${program}: it was ended by ${signal ?? "a signal"}.`);
  const complaint = stderr
    .replace(/^hint:.*/gm, "")
    .replace(/\s+/g, " ")
    .trim();
  const failure = new ProgramError(`${program} ${command} failed: ${complaint || `it ended with status ${status}`}`);
  return Object.assign(failure, { output: stdout });
}
