import { Command, CommanderError } from "commander";
import type { RootOptions } from "../dataset/layout.js";
import { yieldToSignals } from "../io/clean-up.js";
import { toolsVersion } from "../io/tools-version.js";
import { CardstockError, causeOf, UsageError } from "../util/errors.js";
import { addAccept } from "./commands/accept.js";
import { addBundle } from "./commands/bundle.js";
import { addComment } from "./commands/comment.js";
import { addDedupe } from "./commands/dedupe.js";
import { addDiff } from "./commands/diff.js";
import { addEdit } from "./commands/edit.js";
import { addFind } from "./commands/find.js";
import { addFix } from "./commands/fix.js";
import { addImport } from "./commands/import.js";
import { addMove } from "./commands/move.js";
import { addNew } from "./commands/new.js";
import { addPublish } from "./commands/publish.js";
import { addPull } from "./commands/pull.js";
import { addRelease } from "./commands/release.js";
import { addReview } from "./commands/review.js";
import { addSettle } from "./commands/settle.js";
import { addShow } from "./commands/show.js";
import { addSite } from "./commands/site.js";
import { addStats } from "./commands/stats.js";
import { addValidate } from "./commands/validate.js";
import { addVerify } from "./commands/verify.js";
import { warnOfHalfDoneJobs } from "./half-done.js";
import { EXIT, printError, printText, watchStreams } from "./output/print.js";
import { cleanUpOnSignals } from "./signals.js";

const COMMANDS = [
  addFind,
  addShow,
  addEdit,
  addNew,
  addMove,
  addStats,
  addSite,
  addValidate,
  addFix,
  addAccept,
  addImport,
  addSettle,
  addDedupe,
  addBundle,
  addDiff,
  addReview,
  addComment,
  addRelease,
  addPublish,
  addVerify,
  addPull,
];

export async function main(): Promise<void> {
  watchStreams();
  cleanUpOnSignals();

  const program = new Command("cardstock")
    .description("Find, correct, validate, import, bundle and release trading cards.")
    .version(toolsVersion())
    .option("--root <dir>", "the folder that holds cards/ (default: the nearest upward, else the current one)")
    .configureOutput({ writeOut: printText })
    .configureHelp({ showGlobalOptions: true })
    .addHelpText("after", "\nExit codes: 0 success, 1 the data has a problem, 2 the call is wrong.")
    .hook("preAction", (parent, command) => {
      warnOfHalfDoneJobs(command.name(), parent.opts<RootOptions>());
    })
    .exitOverride();
  for (const addCommand of COMMANDS) addCommand(program);

  try {
    await program.parseAsync();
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
