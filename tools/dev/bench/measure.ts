import { spawnSync } from "node:child_process";
import { packageFile } from "../../io/package-file.js";
import { DataError } from "../../util/errors.js";

export interface Job {
  name: string;
  /** The arguments for Node. */
  args: string[];
  /** It is not timed. */
  before?: () => void;
  /** For a job whose exit code does not tell whether it ran to its end. */
  prints?: RegExp;
  /** For a job that runs on a sample: how many times as large the whole is. */
  scale?: number;
  /** In multiples of the floor, and in MiB. */
  target?: { ratio: number; memory: number };
}

export interface Measurement {
  seconds: number;
  /** The peak, in MiB. */
  memory: number;
  /** What the process printed. */
  stdout: string;
}

/** Times a whole process, from its start to its end. */
export function measure({ name, args, before, prints }: Job, cwd: string): Measurement {
  before?.();
  const probe = packageFile("tools/dev/bench/peak-memory.js").href;
  const start = performance.now();
  const { status, stdout, stderr, output } = spawnSync(process.execPath, ["--import", probe, ...args], {
    cwd,
    stdio: ["ignore", "pipe", "pipe", "pipe"],
    maxBuffer: Infinity,
  });
  const seconds = (performance.now() - start) / 1000;
  // A job that gave up early would look fast.
  if (prints ? !prints.test(String(stdout)) : status !== 0)
    throw new DataError(`${name} failed: ${`${String(stdout)}${String(stderr)}`.slice(-500).trim()}`);
  return { seconds, memory: Number(String(output[3])) / 1024, stdout: String(stdout) };
}

export function median(values: readonly number[]): number {
  const sorted = values.toSorted((a, b) => a - b);
  const middle = (sorted.length - 1) / 2;
  return ((sorted[Math.floor(middle)] ?? NaN) + (sorted[Math.ceil(middle)] ?? NaN)) / 2;
}
