import { Command, CommanderError } from "commander";
import { heedSignals } from "../dataset/clean-up.js";
import { CardstockError, causeOf, UsageError } from "../dataset/errors.js";
import type { RootOptions } from "../dataset/layout.js";
import { toolsVersion } from "../dataset/tools-version.js";
import { addAccept } from "./accept.js";
import { addBundle } from "./bundle.js";
import { addComment } from "./comment.js";
import { addDedupe } from "./dedupe.js";
import { addDiff } from "./diff.js";
import { addEdit } from "./edit.js";
import { tuneEngine } from "./engine.js";
import { addFind } from "./find.js";
import { addFix } from "./fix.js";
import { warnOfHalfDoneJobs } from "./half-done.js";
import { addImport } from "./import.js";
import { addMove } from "./move.js";
import { addNew } from "./new.js";
import { EXIT, printError, printText, watchStreams } from "./output.js";
import { addPublish } from "./publish.js";
import { addPull } from "./pull.js";
import { addRelease } from "./release.js";
import { addReview } from "./review.js";
import { addSettle } from "./settle.js";
import { addShow } from "./show.js";
import { cleanUpOnSignals } from "./signals.js";
import { addSite } from "./site.js";
import { addStats } from "./stats.js";
import { addValidate } from "./validate.js";
import { addVerify } from "./verify.js";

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
  tuneEngine();
  watchStreams();
  cleanUpOnSignals();

  const program = new Command("cardstock")
    .description("Find, correct, validate, import, bundle and release trading cards.")
    .version(toolsVersion())
    .option("--root <dir>", "the folder that holds cards/ (default: the nearest upward, else the current one)")
    .configureOutput({ writeOut: printText })
    .configureHelp({ showGlobalOptions: true })
    .addHelpText("after", "\nExit codes: 0 success, 1 the data has a problem, 2 the call is wrong.")
    .hook("preAction", (parent, command) => warnOfHalfDoneJobs(command.name(), parent.opts<RootOptions>()))
    .exitOverride();
  for (const addCommand of COMMANDS) addCommand(program);

  try {
    await program.parseAsync();
  } catch (error) {
    const code = reportFailure(error);
    // The help may have failed to print.
    if (code !== EXIT.ok) process.exitCode = code;
  }
  await heedSignals();
}

function reportFailure(error: unknown): number {
  // Commander has printed its own message, or the help.
  if (error instanceof CommanderError) return error.exitCode === 0 ? EXIT.ok : EXIT.usage;
  if (error instanceof CardstockError) printError(error.message);
  else if (process.env.CARDSTOCK_DEBUG) throw error;
  else printError(`Unexpected failure: ${causeOf(error)}. Run again with CARDSTOCK_DEBUG=1 for details to report.`);
  return error instanceof UsageError ? EXIT.usage : EXIT.problem;
}
