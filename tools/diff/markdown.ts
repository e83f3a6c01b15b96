import { oneLine } from "../util/problem.js";
import { capitalize, count, listOf, withoutControls } from "../util/wording.js";
import type { Comparison } from "./comparison.js";
import { tell } from "./summary.js";

/** Kept free in each section for the line that says what was left out. */
const ROOM_FOR_CUT = 40;

/** A title and the items of its list, in Markdown. */
export type Section = readonly [title: string, items: readonly string[]];

/** A section for each kind of change, in at most `limit` bytes. */
export function markdownOf(comparison: Comparison, limit = Infinity): string {
  return fitSections(changeSections(comparison), "##", limit);
}

export function changeSections(comparison: Comparison): Section[] {
  const problems = comparison.unreadable.map((problem) => codeSpan(oneLine(problem.file, problem)));
  const summary = { ...tell(comparison, codeSpan), "not compared": problems };
  return Object.entries(summary).map(([kind, lines]) => [capitalize(kind), lines]);
}

/** The sections that have items, in at most `limit` bytes. What does not fit is counted. */
export function fitSections(all: readonly Section[], heading: "##" | "###", limit: number): string {
  const sections = all
    .filter(([, items]) => items.length > 0)
    .map(([title, items]) => [`${heading} ${title}\n\n`, ...items.map((item) => `- ${item}\n`)]);
  // Short sections go first and pass on the room that they leave, so that a long one crowds out no other.
  let room = limit;
  for (const [index, section] of sections.toSorted((a, b) => sizeOf(a) - sizeOf(b)).entries()) {
    shorten(section, room / (sections.length - index));
    room -= sizeOf(section);
  }
  return sections.map((section) => `${section.join("")}\n`).join("");
}

function sizeOf(section: readonly string[]): number {
  return Buffer.byteLength(`${section.join("")}\n`);
}

function shorten(section: string[], room: number): void {
  if (sizeOf(section) <= room) return;
  let size = ROOM_FOR_CUT;
  const fitting = section.findIndex((line) => (size += Buffer.byteLength(line)) > room);
  const cut = section.splice(Math.max(fitting, 1));
  section.push(`- and ${count(cut.length, "more line")}\n`);
}

/** In a code span, text cannot mention anyone, link, or become HTML. */
export function codeSpan(text: string): string {
  const flat = withoutControls(text).replace(/\p{Noncharacter_Code_Point}/gu, "\uFFFD");
  const longestRun = (flat.match(/`+/g) ?? []).reduce((most, { length }) => Math.max(most, length), 0);
  const fence = "`".repeat(longestRun + 1);
  return longestRun > 0 || flat === "" ? `${fence} ${flat} ${fence}` : `${fence}${flat}${fence}`;
}

export function listOfCode(texts: readonly string[], most?: number): string {
  const spans = texts.map((text) => codeSpan(text));
  return listOf(spans, "and", most);
}
