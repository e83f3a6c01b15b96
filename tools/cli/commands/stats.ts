import type { Command } from "commander";
import type { Coverage } from "../../analysis/coverage.js";
import { stats, type StatsReport } from "../../search/stats.js";
import { count, listOf } from "../../util/wording.js";
import { conclude, withFormat, type CommonFlags } from "../command.js";
import { listOption } from "../options.js";
import { tableLines } from "../output/lines.js";
import { withProgress } from "../output/progress.js";
import { styled, type Line } from "../output/style.js";

const HEADINGS = ["Set", "Code", "Language", "Variants", "Printings", "Gaps", "Missing variants", "Missing fields"];
const MOST_SHOWN = 12;

const HELP = `
A gap is a number that no card has. A variant is missing if another language has it, or if nearly all cards
of the same type and rarity do. A field is missing if the file lacks it and such a card has it in print.`;

export function define(command: Command): void {
  withFormat(command)
    .argument("[set...]", "keys or codes; naming sets also lists the cards")
    .addOption(listOption("--lang <languages>", 'only these languages, such as "en-US,it"'))
    .addHelpText("after", HELP)
    .action(async (sets: string[], flags: CommonFlags & { lang?: string[] }) => {
      const report = await withProgress((onStep) => stats({ ...flags, sets, onStep }));
      conclude(flags, report, () => reportLines(report, sets.length > 0));
    });
}

function reportLines({ sets }: StatsReport, isDetailed: boolean): Line[] {
  const rows = sets.flatMap(({ key, code, languages }) =>
    languages.map((coverage) => [key, code ?? "", ...cellsOf(coverage)]),
  );
  const details = sets.flatMap(({ key, languages }) => languages.flatMap((coverage) => detailLines(key, coverage)));
  return [
    ...tableLines([HEADINGS.map((heading) => styled("bold", heading)), ...rows]),
    "",
    ...(isDetailed ? details : []),
    `${count(sets.length, "set")}.${!isDetailed && details.length > 0 ? " To see which cards are meant, name a set." : ""}`,
  ];
}

function cellsOf({ lang, variants, printings, gaps, missingVariants, missingFields }: Coverage): string[] {
  const fields = Object.entries(missingFields).map(([field, { length }]) => `${field} ${length}`);
  const numbers =
    gaps.count > 0 ? `${gaps.count} (${gaps.ranges.slice(0, 2).join(", ")}${gaps.ranges.length > 2 ? ", …" : ""})` : "";
  const lacks = [numbers, missingVariants.length > 0 ? String(missingVariants.length) : "", fields.join(", ")];
  return [lang, String(variants), String(printings), ...lacks.map((cell) => cell || "-")];
}

function detailLines(key: string, { lang, gaps, missingVariants, missingFields }: Coverage): Line[] {
  const rows = [
    ["no card numbered", listOf(gaps.ranges, "and", Infinity)],
    ["missing variants", listOf(missingVariants, "and", MOST_SHOWN)],
    ...Object.entries(missingFields).map(([field, names]) => [`no ${field} in`, listOf(names, "and", MOST_SHOWN)]),
  ].filter(([, list]) => list !== "");
  return rows.length > 0 ? [styled("bold", `${key} ${lang}`), ...tableLines(rows, "  "), ""] : [];
}
