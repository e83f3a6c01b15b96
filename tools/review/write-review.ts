import { addressOf } from "../dataset/layout.js";
import type { Comparison } from "../diff/comparison.js";
import { changeSections, codeSpan, fitSections, listOfCode, type Section } from "../diff/markdown.js";
import { bumpOf } from "../diff/report.js";
import { totalsOf } from "../diff/summary.js";
import { showChange } from "../diff/values.js";
import type { Missed } from "../edit/follow/missed.js";
import type { Coverage } from "../analysis/coverage.js";
import { groupBy, groupsBy, type NonEmpty } from "../util/collections.js";
import { count, listOf } from "../util/wording.js";
import type { Finding } from "../analysis/finding.js";
import { upstreamConflict } from "../analysis/rules/upstream-conflict.js";
import { findingItem, findingItems } from "./finding-items.js";
import type { ImportNotes } from "./import-notes.js";

export const HEADING = "## Card review\n\n";
export const NOTHING_TO_REVIEW = `${HEADING}No card changed.\n`;
/** GitHub allows 65,536 characters, so as many bytes are safe. The rest is for the mark that finds the comment again. */
export const LONGEST_REVIEW = 65_000;
/** A longer value would make a command that nobody reads. */
const LONGEST_COMMAND = 500;

interface ReviewContent {
  /** The commit that the change started from. */
  base: string;
  comparison: Comparison;
  missed: Missed[];
  withoutFile: string[];
  findings: Finding[];
  resolved: number;
  /** Of each new set, by key. */
  coverage: ReadonlyMap<string, Coverage[]>;
  vouched: string[];
  imported: ImportNotes | undefined;
}

export function writeReview(content: ReviewContent): string {
  const { base, comparison, missed, withoutFile, findings, resolved, coverage, vouched, imported } = content;
  const isConflict = ({ rule }: Finding) => rule === upstreamConflict.id;
  const sections: Section[] = [
    ["On record without a file", groupsBy(withoutFile, (id) => addressOf(id).set).map(filelessItem)],
    ["Conflicts with upstream", [...findings.filter(isConflict).map(findingItem), ...(imported?.refusals ?? [])]],
    ...changeSections(comparison),
    ["What the new sets hold", [...coverage].flatMap(coverageItems)],
    ["Newly vouched for, and to be checked", vouched],
    ["From the import", imported?.others ?? []],
    ["Incomplete in the sources", imported?.incomplete ?? []],
    ["Foils and languages that the edit missed", missedItems(missed, base)],
    ["New findings", findingItems(findings.filter((finding) => !isConflict(finding)))],
  ];
  const isQuiet = comparison.sets.size + resolved === 0 && sections.every(([, items]) => items.length === 0);
  if (isQuiet) return NOTHING_TO_REVIEW;
  const head = `${HEADING}${headlineOf(content)}\n\n`;
  return `${`${head}${fitSections(sections, "###", LONGEST_REVIEW - 200 - Buffer.byteLength(head))}`.trimEnd()}\n`;
}

function headlineOf({ comparison, withoutFile, findings, resolved }: ReviewContent): string {
  const bump = bumpOf(comparison);
  const tally = (severity: Finding["severity"]) => {
    const { length } = findings.filter((finding) => finding.severity === severity);
    return length === 0 ? `no new ${severity}s` : `**${count(length, `new ${severity}`)}**`;
  };
  return [
    ...(withoutFile.length > 0 ? [`**Missing: the files of ${count(withoutFile.length, "imported card")}.**`] : []),
    ...(withoutFile.length > 0 && bump === "none" ? [] : [`**${totalsOf(comparison)}.**`]),
    bump === "none" ? "That calls for no release." : `That makes a **${bump}** release.`,
    `The change brings ${findings.length === 0 ? "no new findings" : `${tally("error")} and ${tally("warning")}`}${resolved > 0 ? `, and clears ${count(resolved, "finding")}` : ""}.`,
  ].join(" ");
}

function filelessItem(ids: NonEmpty<string>): string {
  const [add, restore] = [codeSpan("git add cards"), codeSpan("--restore")];
  return `${listOfCode(ids, 20)} will count as deleted, and no import will add ${ids.length > 1 ? "them" : "it"}. If the new files were left out of the commit, run ${add} and commit again, or import again with ${restore}.`;
}

/** Languages that hold the same share a line. */
function coverageItems([key, languages]: [string, Coverage[]]): string[] {
  return [...groupBy(languages, holdingsOf)].map(([holdings, alike]) => {
    const names = alike.map(({ lang }) => lang);
    return `${codeSpan(key)} in ${listOfCode(names, Infinity)}: ${holdings}`;
  });
}

function holdingsOf({ variants, printings, gaps, missingVariants, missingFields }: Coverage): string {
  const lacks = [
    ...(gaps.count > 0 ? [`no card numbered ${listOf(gaps.ranges)}`] : []),
    ...(missingVariants.length > 0 ? [`${count(missingVariants.length, "variant")} missing`] : []),
    ...Object.entries(missingFields).map(([field, { length }]) => `${length} without ${codeSpan(field)}`),
  ];
  const size =
    variants === printings
      ? count(variants, "card")
      : `${count(printings, "printing")} in ${count(variants, "variant")}`;
  return `${size}, with ${lacks.join("; ") || "no gap and no missing field"}`;
}

function missedItems(missed: readonly Missed[], base: string): string[] {
  const command = codeSpan(`npx cardstock edit --follow ${base.slice(0, 12)}`);
  const advice = `You can leave these to a maintainer, who runs ${command} on this branch.`;
  const edits = groupsBy(missed, ({ edited, field, after }) => JSON.stringify([edited, field, after]));
  return edits.length > 0 ? [advice, ...edits.map(missedItem)] : [];
}

function missedItem(files: NonEmpty<Missed>): string {
  const [{ id, field, before, after, edited }] = files;
  const names = listOfCode(files.map(variantName), 14);
  const change = showChange(before ?? undefined, after ?? undefined, codeSpan);
  const value = typeof after === "string" ? after.replaceAll("\n", "\\n") : JSON.stringify(after);
  const command = `npx cardstock edit ${forShell(id)} ${forShell(`${field}=${value}`)}`;
  const advice = command.length > LONGEST_COMMAND ? "" : `\n  To make it there too: ${codeSpan(command)}`;
  return `${codeSpan(edited)} has ${codeSpan(field)} ${change}, but ${names} still ${files.length > 1 ? "have" : "has"} the old value.${advice}`;
}

function variantName({ id }: Missed): string {
  const { lang, name } = addressOf(id);
  return `${lang}/${name}`;
}

function forShell(word: string): string {
  return /^\w[\w./=-]*$/.test(word) ? word : `'${word.replaceAll("'", "'\\''")}'`;
}
