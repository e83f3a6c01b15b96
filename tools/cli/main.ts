import { Command, CommanderError } from "commander";
import { createRequire } from "node:module";
import type { RootOptions } from "../dataset/layout.js";
import { yieldToSignals } from "../io/clean-up.js";
import { toolsVersion } from "../io/tools-version.js";
import { CardstockError, causeOf, UsageError } from "../util/errors.js";
import { warnOfHalfDoneJobs } from "./half-done.js";
import { EXIT, printError, printText, watchStreams } from "./output/print.js";
import { cleanUpOnSignals } from "./signals.js";

/** Each has a file of its name in `commands/`, which defines its arguments, options and action. */
const COMMANDS = {
  "find <query...>": "look a card up by its name, its number or a line of a deck list",
  "show <id...>": "print a card, with its foils, languages and reprints",
  "deck [file...]": "read deck lists, check them on any date, and export them",
  "edit <id> [field=value...]": "change a field in every file of a card that shares it, or apply a sheet",
  "sheet <set...>": "print cards as CSV, to correct in a spreadsheet and apply with edit --from",
  "new <id>": "start a card from a template, or from another card",
  "move <from> <to>": "rename a card or a set, and leave redirects",
  "stats [set...]": "show what each set has and lacks, by language",
  site: "build a static site that shows the cards, with the json bundle beside it",
  "validate [path...]": "report every mistake in the card files",
  "fix [path...]": "format the card files, and repair what has exactly one right answer",
  "accept <id> [rule]": "record that a card is right as it is: a misprint, no duplicate, or a new value",
  "import <source...>": "write a file for each card in some exports or mods, and keep corrections",
  "settle [id...]": "list the conflicts that imports have left, or decide them",
  dedupe: "find cards that are in more than one file",
  bundle: "validate the cards, check for duplicates, and write the files for a release",
  "diff <base> [head]": "show what changed, by card and field",
  "review <base>": "write the review that a pull request gets, in Markdown",
  "comment <file>": "put a review on its pull request, through gh; the comment workflow runs this",
  "release [version]": "work out the next version from the data, and tag the commit with it",
  "publish <dir>": "make a tag's bundle a GitHub release, through gh; the release workflow runs this",
  "verify <dir>": "check a download against its manifest",
  "pull <url> <dir>": "download a release, fetching only the files that changed",
};

/** An `import()` would pass by tsx's CommonJS hook. */
const load: (path: string) => { define(command: Command): void } = createRequire(import.meta.url);

export async function main(): Promise<void> {
  watchStreams();
  cleanUpOnSignals();

  const program = new Command("cardstock")
    .description("Find, correct, validate, import, bundle and release trading cards.")
    .version(toolsVersion())
    .option("--root <dir>", "the folder that holds cards/ (default: the nearest upward, else the current one)")
    .configureOutput({ writeOut: printText })
    .configureHelp({ showGlobalOptions: true, subcommandTerm: (command) => `${command.name()} ${command.usage()}` })
    .addHelpText("after", "\nExit codes: 0 success, 1 the data has a problem, 2 the call is wrong.")
    .hook("preAction", (parent, command) => {
      command.setOptionValue("root", parent.opts<RootOptions>().root);
      warnOfHalfDoneJobs(parent.opts<RootOptions>());
    })
    .exitOverride();

  try {
    for (const [term, description] of Object.entries(COMMANDS)) {
      const [name = "", ...operands] = term.split(" ");
      const command = program
        .command(name)
        .usage(["[options]", ...operands].join(" "))
        .description(description);
      if (process.argv.includes(name)) load(`./commands/${name}.js`).define(command);
    }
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
