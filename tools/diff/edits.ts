import { EVERY_LANGUAGE } from "../dataset/layout.js";
import { preferring, REPORT_LANGUAGE } from "../dataset/report-language.js";
import type { Difference } from "../dataset/stored-game.js";
import { compareText, groupsBy, unique, type NonEmpty } from "../util/collections.js";
import { count, listOf, quote } from "../util/wording.js";
import type { CardRef, Comparison } from "./comparison.js";
import { byPrinting, MOST_NAMES, subject } from "./subjects.js";
import { showChange, type Literal } from "./values.js";

/** An edit to more printings than this is one line. */
const MOST_ALIKE = 3;

type Edit = Difference & { card: CardRef };

/** A line for each edit, however many foils, languages or printings it was made in. */
export function editLines(
  changed: Comparison["changed"],
  setName: (key: string) => string,
  literal: Literal,
): string[] {
  const edits = changed.flatMap((card) => card.differences.map((difference) => ({ ...difference, card })));
  return groupAlike(edits)
    .flatMap((alike) => {
      const printings = groupsBy(alike, ({ card }) => card.printing);
      return printings.length > MOST_ALIKE ? [alike] : printings;
    })
    .sort(([a], [b]) => compareText(a.card.printing, b.card.printing))
    .map((group) => editLine(group, setName(group[0].card.set), literal));
}

/** Groups the same edit within a set. Ids and links differ from card to card, so many of those count as one edit. */
function groupAlike(edits: readonly Edit[]): NonEmpty<Edit>[] {
  return groupsBy(edits, ({ card, field }) => `${card.set} ${field}`).flatMap((inField) => {
    const isSweeping = inField[0].isReference && unique(inField.map(({ card }) => card.printing)).length > MOST_ALIKE;
    return isSweeping ? [inField] : groupsBy(inField, valuesOf);
  });
}

function valuesOf({ before, after }: Edit): string {
  return JSON.stringify([before, after]);
}

function editLine(edits: NonEmpty<Edit>, setName: string, literal: Literal): string {
  const [first] = edits;
  const printings = byPrinting(unique(edits.map(({ card }) => card)));
  const [variants = [first.card]] = printings;
  const numbers = printings.map(([{ printing, set }]) => literal(printing.slice(set.length + 1)));
  const folders = unique(edits.map(({ card }) => card.lang)).filter((lang) => lang !== EVERY_LANGUAGE);
  const inLanguages =
    folders.length > 0 ? ` in ${listOf(folders.sort(compareText).map(literal), "and", MOST_NAMES)}` : "";
  const who =
    printings.length > 1
      ? `${setName}, ${count(printings.flat().length, "card")}${inLanguages} (${listOf(numbers)})`
      : subject(variants, literal);
  if (first.path.length === 0) return `${who}: the file ${first.after === undefined ? "is" : "was"} unreadable`;

  const lead = preferring(variants, REPORT_LANGUAGE);
  const within = printings.length === 1 && edits.find(({ card }) => card === lead)?.within;
  const languages = unique(edits.flatMap(({ lang }) => (lang ? literal(lang) : [])));
  // The entry's name is not said twice where it is the very thing that changed.
  const place = [...(within && !within.endsWith(quote(first.before)) ? [literal(within)] : []), ...languages];
  const field = `${literal(first.field)}${place.length > 0 ? ` in ${listOf(place, "and", MOST_NAMES)}` : ""}`;
  const isUniform = unique(edits.map(valuesOf)).length === 1;
  return `${who}: ${field}${isUniform ? "" : ", such as"} ${showChange(first.before, first.after, literal)}`;
}
