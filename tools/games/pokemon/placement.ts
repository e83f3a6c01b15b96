import type { CardFile, SetFolder } from "../../dataset/dataset.js";
import { isAsImported } from "../../dataset/record.js";
import { cardPath, isPortableName, type Address } from "../../dataset/layout.js";
import type { SetInfo } from "../../generated/dataset.js";
import { textAt, type FieldPath } from "../../util/json/value.js";
import { quote } from "../../util/wording.js";
import type { Explanation } from "../../util/problem.js";
import { iconPrefix, isClassicReprint, tcglText, type RawCard } from "./card.js";
import { handTypedNames, printedNumber, printingOf, splitCardId } from "./names.js";
import { knownValues } from "./shape.js";

interface Mismatch extends Explanation {
  field: FieldPath;
}

/** The ways in which a card's content disagrees with its file's path. */
function pathMismatches(card: RawCard, address: Address): Mismatch[] {
  const name = tcglText(card, "cardID") === undefined ? number : cardId;
  return [language(card, address), name(card, address)].filter((mismatch) => mismatch !== undefined);
}

/** The same for a file. An import names a card by its place in the set, which need not be its printed number. */
export function mismatchesOf(card: RawCard, file: CardFile, set: SetFolder): Mismatch[] {
  return pathMismatches(card, file).filter(
    ({ field }) => field[0] !== "collector_number" || !isAsImported(set, file, field),
  );
}

export function fitsPath(card: RawCard, address: Address): boolean {
  return pathMismatches(card, address).length === 0;
}

export function placeScore(card: RawCard, address: Address, info: SetInfo): number {
  const codes = [address.set.toUpperCase(), info.code, ...(info.aliases ?? [])];
  const prefix = iconPrefix(card);
  const fitsSet = prefix !== undefined && codes.includes(prefix);
  const hasUsualName = address.name === handTypedNames(card).name;
  return 2 * Number(fitsSet) + Number(hasUsualName);
}

function moveOrCorrect(home: Address, field: string): string {
  return `Move the file to ${cardPath(home, ".json")}, or correct ${quote(field)}.`;
}

function language(card: RawCard, address: Address): Mismatch | undefined {
  const lang = textAt(card, "lang");
  // A language that does not exist is the schema's finding.
  if (lang === undefined || lang === address.lang || !knownValues("lang").includes(lang)) return undefined;
  return {
    field: ["lang"],
    message: `The card's language is ${lang}, but its file is in the folder ${address.lang}.`,
    hint: moveOrCorrect({ ...address, lang }, "lang"),
  };
}

function cardId(card: RawCard, address: Address): Mismatch | undefined {
  const home = splitCardId(card);
  const key = tcglText(card, "key");
  if (home && (home.set !== address.set || home.name !== address.name)) {
    return {
      field: ["ext", "tcgl", "cardID"],
      message: `The cardID ${quote(tcglText(card, "cardID"))} is that of ${home.name} in ${home.set}, but the file is ${address.name} in ${address.set}.`,
      hint: `${moveOrCorrect({ ...address, ...home }, "cardID")} If this is a new card made from a copy, remove "ext" and "images".`,
    };
  }
  if (key === undefined || key === address.set) return undefined;
  return {
    field: ["ext", "tcgl", "key"],
    message: `The card's set key is ${quote(key)}, but its file is in the set ${address.set}.`,
    hint: `Change it to ${quote(address.set)}.`,
  };
}

function number(card: RawCard, address: Address): Mismatch | undefined {
  const printed = printedNumber(card);
  const addsName = isClassicReprint(card) && address.name.startsWith(`${printed ?? ""}-`);
  if (printed !== undefined && printed !== printingOf(address.name) && !addsName) {
    const { name } = handTypedNames(card);
    return {
      field: ["collector_number", "numerator"],
      message: `The card's number is ${quote(printed)}, but its file is named ${quote(address.name)}.`,
      hint: isPortableName(name)
        ? `${moveOrCorrect({ ...address, name }, "numerator")} Another variant takes a label, as in ${printed}_stamped.json.`
        : "The numerator is only the letters and digits before the slash.",
    };
  }
  if (isPortableName(address.name)) return undefined;
  return {
    field: [],
    message: `The file's name, ${quote(address.name)}, does not work as an id on every system.`,
    hint: "Rename it with letters, digits, hyphens and underscores only.",
  };
}
