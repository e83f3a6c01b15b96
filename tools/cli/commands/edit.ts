import { Option, type Command } from "commander";
import { editCard } from "../../edit/edit.js";
import { followEdits } from "../../edit/follow/follow.js";
import { LARGEST_FILE } from "../../io/read.js";
import { editFromSheet, readSheetFile } from "../../edit/sheet/apply.js";
import { BadSheetError, describeCell } from "../../edit/sheet/bad-sheet.js";
import { UsageError } from "../../util/errors.js";
import { count } from "../../util/wording.js";
import { withFormat, type CommonFlags } from "../command.js";
import { runChange } from "../follow-up.js";
import { readInput, STANDARD_INPUT } from "../input.js";
import { byCommas, listOption } from "../options.js";
import { editLines, followLines, sheetLines } from "../output/edits.js";
import { printNotice } from "../output/print.js";
import { warnOfUnfinishedMove } from "../unfinished-move.js";

interface Flags extends CommonFlags {
  only?: string[] | true;
  from?: string;
  follow?: string;
  declare?: boolean;
  dryRun?: boolean;
}

const MOST_BAD_CELLS = 100;

const ONLY_HELP = 'change only the file that the id names, or only these, such as "en-US,025_ph"';
const FROM_HELP = `apply the changed cells of a CSV that cardstock sheet wrote, or "${STANDARD_INPUT}" for standard input`;
const FOLLOW_HELP = "carry the edits since a ref, or since the last commit, to the files that share their fields";
const HELP = `
Text goes to all the foils of the language, a game value to every language, and a foil to its own file.
cardstock show gives each field's path. A list takes commas or JSON, and the value null removes a field.
Reprints do not follow. If any file would break the schema, none is changed.
In an XML card, a field is a path of tags, such as POWER.value or TITLE.fr-FR.

  cardstock edit sv3-5/en-US/025 hp=70 text.1.damage.amount=30 "text.0.name=Charge Up"
  cardstock edit base1 era=base code=BS "names.en-US=Base Set"
  cardstock edit --from artists.csv --dry-run
  cardstock edit --follow origin/main`;

export function define(command: Command): void {
  withFormat(command)
    .argument("[id]", "a variant id, a printing id or a set's key; none with --from or --follow")
    .argument("[field=value...]", "a dotted path and its new value")
    .addOption(listOption("--only [variants]", ONLY_HELP, (text) => (text.includes("=") ? [text] : byCommas(text))))
    .addOption(new Option("--from <file>", FROM_HELP).conflicts(["only", "follow"]))
    .addOption(new Option("--follow [ref]", FOLLOW_HELP).preset("HEAD").conflicts(["only", "declare"]))
    .option("--declare", "declare a new stamp, print run, foil, rarity or tag in set.json")
    .option("--dry-run", "show the changes, and write nothing")
    .addHelpText("after", HELP)
    .hook("preAction", warnOfUnfinishedMove)
    .action((id: string | undefined, typed: string[], flags: Flags) => {
      if ((id === undefined) === ((flags.from ?? flags.follow) === undefined)) {
        throw new UsageError("Give either a card's id with some field=value, or --from, or --follow.");
      }
      if (id !== undefined) return editOne(id, typed, flags);
      return flags.from === undefined ? follow(flags) : applySheet(flags.from, flags);
    });
}

function editOne(id: string, typed: string[], flags: Flags): Promise<void> {
  // A bare --only takes the edit after it for its value.
  const taken = flags.only === true ? [] : (flags.only ?? []).filter((term) => term.includes("="));
  const only = taken.length > 0 ? true : flags.only;
  return runChange(flags, {
    run: (dryRun) =>
      editCard({ root: flags.root, id, edits: [...taken, ...typed], only, declare: flags.declare, dryRun }),
    idsIn: ({ changed }) => changed.map(({ id }) => id),
    linesOf: editLines,
  });
}

async function applySheet(file: string, flags: Flags): Promise<void> {
  const from =
    file === STANDARD_INPUT ? { file: "standard input", bytes: await readInput(LARGEST_FILE) } : readSheetFile(file);
  await runChange(flags, {
    run: (dryRun) => editFromSheet({ root: flags.root, from, declare: flags.declare, dryRun }),
    idsIn: ({ changed, added }) => [...changed, ...added].map(({ id }) => id),
    linesOf: sheetLines,
  }).catch(listBadCells);
}

function listBadCells(error: unknown): never {
  if (!(error instanceof BadSheetError) || error.cells.length === 1) throw error;
  const { file, cells } = error;
  for (const cell of cells.slice(0, MOST_BAD_CELLS)) printNotice(`${file}, ${describeCell(cell)}`);
  const shown = cells.length > MOST_BAD_CELLS ? ` The first ${MOST_BAD_CELLS} are above.` : "";
  throw new UsageError(`Nothing was changed, since ${file} has ${count(cells.length, "mistake")}.${shown}`);
}

function follow(flags: Flags): Promise<void> {
  const since = flags.follow ?? "HEAD";
  return runChange(flags, {
    run: (dryRun) => followEdits({ root: flags.root, since, dryRun }),
    idsIn: ({ changed }) => changed.map(({ id }) => id),
    linesOf: (report, isDryRun) => followLines(report, since, isDryRun),
  });
}
