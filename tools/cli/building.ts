import { InvalidDatasetError } from "../bundle/build.js";
import type { OnStep } from "../util/progress.js";
import { conclude, type CommonFlags } from "./command.js";
import { reportLines } from "./output/findings.js";
import { withProgress } from "./output/progress.js";

/** Runs a job that builds a bundle. If mistakes in the cards stop it, they are the report. */
export async function showingErrors<T>(
  flags: CommonFlags,
  root: string | undefined,
  job: (onStep: OnStep) => Promise<T>,
) {
  try {
    return await withProgress(job);
  } catch (error) {
    if (error instanceof InvalidDatasetError)
      conclude(flags, error.report, () => reportLines(error.report, root), true);
    throw error;
  }
}
