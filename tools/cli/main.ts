import { CommanderError } from "commander";
import type { RootOptions } from "../dataset/layout.js";
import { yieldToSignals } from "../io/clean-up.js";
import { CardstockError, causeOf, UsageError } from "../util/errors.js";
import { warnOfHalfDoneJobs } from "./half-done.js";
import { EXIT, printError, watchStreams } from "./output/print.js";
import { buildProgram } from "./program.js";
import { cleanUpOnSignals } from "./signals.js";

export async function main(): Promise<void> {
  watchStreams();
  cleanUpOnSignals();

  try {
    await buildProgram((name) => process.argv.includes(name))
      .hook("preAction", (parent, command) => {
        command.setOptionValue("root", parent.opts<RootOptions>().root);
        warnOfHalfDoneJobs(parent.opts<RootOptions>());
      })
      .parseAsync();
  } catch (error) {
    const code = reportFailure(error);
    // The help may have failed to print.
    if (code !== EXIT.ok) process.exitCode = code;
  }
  await yieldToSignals();
}

function reportFailure(error: unknown): number {
  // Commander has printed its own message, or the help.
  if (error instanceof CommanderError) return error.exitCode === 0 ? EXIT.ok : EXIT.usage;
  if (error instanceof CardstockError) printError(error.message);
  else if (process.env.CARDSTOCK_DEBUG) throw error;
  else printError(`Unexpected failure: ${causeOf(error)}. Run again with CARDSTOCK_DEBUG=1 for details to report.`);
  return error instanceof UsageError ? EXIT.usage : EXIT.problem;
}
