import { spawnSync } from "node:child_process";
import { causeOf, DataError, MachineError, UsageError } from "../util/errors.js";
import { textAt } from "../util/json/value.js";

export interface ProgramOptions {
  cwd?: string;
  input?: string;
  /** Added to this process's own. */
  env?: Record<string, string>;
}

/** A program ended with a failure. `output` is what it had printed. */
export class ProgramError extends DataError {
  output = "";
}

const SHORTAGES = ["EAGAIN", "EMFILE", "ENFILE", "ENOMEM"];

/** Runs another program, without a shell, and gives what it printed. Its failure is a one-line error. */
export function runProgram(program: string, args: readonly string[], options: ProgramOptions = {}): Buffer {
  const env = { ...process.env, ...options.env };
  const { error, status, signal, stdout, stderr } = spawnSync(program, args, { ...options, env, maxBuffer: Infinity });
  const code = textAt(error, "code") ?? "";
  if (code === "ENOENT") throw new UsageError(`This needs ${program}, which is not installed.`);
  if (status === 0) return stdout;
  if (signal || SHORTAGES.includes(code)) {
    throw new MachineError(`Cannot run ${program}: ${signal ? `it was ended by ${signal}` : causeOf(error)}.`);
  }
  const complaint = error ? causeOf(error) : stderr.toString().replace(/^hint:.*/gm, "");
  const cause = complaint.replace(/\s+/g, " ").trim() || `it ended with status ${String(status)}`;
  const failure = new ProgramError(`${program} ${args[0] ?? ""} failed: ${cause}`);
  throw Object.assign(failure, { output: error ? "" : stdout.toString() });
}
