import { parseArgs } from "node:util";
import { CommanderError, type Command } from "commander";
import { beginStamps } from "../analysis/kept.js";
import { resolveRoot, type RootOptions } from "../dataset/layout.js";
import { yieldToSignals } from "../io/clean-up.js";
import { CardstockError, causeOf, UsageError } from "../util/errors.js";
import { textAt } from "../util/json/value.js";
import { refuseRepeats } from "./options.js";
import { EXIT, printError, watchStreams } from "./output/print.js";
import { buildProgram } from "./program.js";
import { cleanUpOnSignals } from "./signals.js";

export async function main(): Promise<void> {
  watchStreams();
  cleanUpOnSignals();
  const args = process.argv.slice(2);
  await prepareLookUp(args).catch(() => undefined);
  await runCommandLine(args, () => buildProgram((name) => args.includes(name)));
  await yieldToSignals();
}

/** It only saves time. If it fails, the command meets the same fault and tells of it. */
async function prepareLookUp(args: string[]): Promise<void> {
  const { values, positionals } = parseArgs({ args, options: { root: { type: "string" } }, strict: false });
  const isLookUp = ["find", "show", "deck", "stats"].includes(positionals[0] ?? "") && !values.help && !values.bundle;
  if (isLookUp) await beginStamps(resolveRoot({ root: textAt(values.root) }));
}

/** Runs the command that the arguments name, reports its failure, and sets the exit code. */
export async function runCommandLine(args: readonly string[], build: () => Command): Promise<void> {
  try {
    const program = build();
    [program, ...program.commands].forEach(refuseRepeats);
    await program
      .hook("preAction", (parent, command) => {
        command.setOptionValue("root", parent.opts<RootOptions>().root);
      })
      .parseAsync(args, { from: "user" });
  } catch (error) {
    const code = reportFailure(error);
    // The help may have failed to print.
    if (code !== EXIT.ok) process.exitCode = code;
  }
}

function reportFailure(error: unknown): number {
  // Commander has printed its own message, or the help.
  if (error instanceof CommanderError) return error.exitCode === 0 ? EXIT.ok : EXIT.usage;
  if (error instanceof CardstockError) printError(error.message);
  else if (process.env.CARDSTOCK_DEBUG) throw error;
  else printError(`Unexpected failure: ${causeOf(error)}. Run again with CARDSTOCK_DEBUG=1 for details to report.`);
  return error instanceof UsageError ? EXIT.usage : EXIT.problem;
}
