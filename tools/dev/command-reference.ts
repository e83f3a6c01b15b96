import type { Command } from "commander";
import { pathToFileURL } from "node:url";
import { format } from "prettier";
import { buildProgram } from "../cli/program.js";
import { packagePath } from "../io/package-file.js";
import { listOf } from "../util/wording.js";
import { LIBRARY_TYPES } from "./library-files.js";

const HELP_WIDTH = 116;

/** The library's functions for the commands whose function does not have the command's own name. */
const FUNCTIONS: Record<string, string[]> = {
  find: ["findCards"],
  show: ["showCard"],
  edit: ["editCard", "editFromSheet", "followEdits"],
  new: ["newCard"],
  import: ["importCards"],
};

/** The program's own loader needs tsx's hook, which a test does not have. */
const load: (url: string) => Promise<{ define(command: Command): void }> = (url) => import(url);

/** The text of docs/commands.md. `libraryTypes` is the text of the library's declarations. */
export async function commandReference(libraryTypes: string): Promise<string> {
  const program = buildProgram(() => false);
  const page = [
    "<!-- Generated from the commands by `npm run generate`. Do not edit. -->",
    "# Commands",
    "This is what `--help` prints for each command. Below it is the [library](scripting.md) function that does the same\n" +
      "job, with the type of its report. `--format json` prints that report, and\n" +
      `[the library's types](../${LIBRARY_TYPES}) describe its keys.`,
    helpOf(program),
  ];
  for (const command of program.commands) {
    const name = command.name();
    (await load(pathToFileURL(packagePath(`tools/cli/commands/${name}.ts`)).href)).define(command);
    const functions = (FUNCTIONS[name] ?? [name]).map((it) => `\`${it}\` gives \`${reportTypeOf(it, libraryTypes)}\``);
    page.push(`## ${name}`, helpOf(command.helpOption(false)), `In the library, ${listOf(functions)}.`);
  }
  return format(page.join("\n\n"), { parser: "markdown" });
}

function helpOf(command: Command): string {
  let help = "";
  command
    .configureHelp({ ...command.configureHelp(), showGlobalOptions: false, helpWidth: HELP_WIDTH })
    .configureOutput({ writeOut: (text) => (help += text) })
    .outputHelp();
  return `\`\`\`text\n${help}\`\`\``;
}

function reportTypeOf(name: string, libraryTypes: string): string {
  const type = new RegExp(`^export declare function ${name}\\([^]*?\\): Promise<(\\w+)>;`, "m").exec(libraryTypes)?.[1];
  if (type === undefined) throw new Error(`The library has no function ${name}. Export it from tools/index.ts.`);
  return type;
}
