import { spawnSync } from "node:child_process";
import { causeOf, DataError, UsageError } from "./errors.js";
import { valueAt } from "./json/value.js";

export interface ProgramOptions {
  cwd?: string;
  input?: string;
  /** Added to this process's own. */
  env?: Record<string, string>;
}

/** Runs another program, without a shell, and gives what it printed. Its failure is a one-line error. */
export function runProgram(program: string, args: readonly string[], options: ProgramOptions = {}): Buffer {
  const env = { ...process.env, ...options.env };
  const { error, status, stdout, stderr } = spawnSync(program, args, { ...options, env, maxBuffer: Infinity });
  if (valueAt(error, "code") === "ENOENT") throw new UsageError(`This needs ${program}, which is not installed.`);
  if (status === 0) return stdout;
  const complaint = error ? causeOf(error) : stderr.toString().replace(/^hint:.*/gm, "");
  const cause = complaint.replace(/\s+/g, " ").trim() || `it ended with status ${String(status)}`;
  throw new DataError(`${program} ${args[0] ?? ""} failed: ${cause}`);
}
