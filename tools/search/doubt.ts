// Says what is wrong with a line, in the same words for `find`, `deck` and the site.

import { REPORT_LANGUAGE } from "../dataset/report-language.js";
import { unique } from "../util/collections.js";
import { fold, foldWords, hasWords } from "../util/fold.js";
import { listOf, nearestWord, quote } from "../util/wording.js";
import {
  hasPartOfReference,
  hasTotal,
  isInSet,
  languagesOfName,
  narrowed,
  type CardIndex,
  type KnownCard,
  type Match,
} from "./match-line.js";
import { endingOf, referenceOf } from "./read-line.js";

export interface Doubt {
  kind:
    | "total"
    /** The name is that of another card, of none, or nearly that of the numbered one. */
    | "other-name"
    | "unknown-name"
    | "misspelt"
    /** The numbered card is not held in the name's language. */
    | "unchecked"
    | "unknown-set"
    | "unknown-number";
  message: string;
}

/** A name that no card has is taken to be in `language`, which for most lists is English. */
export function doubtAbout<Card extends KnownCard>(
  match: Match<Card>,
  index: CardIndex<Card>,
  language = REPORT_LANGUAGE,
): Doubt | undefined {
  const { reading, agrees, numbered, named } = match;
  const typed = referenceOf(reading);
  if (agrees) {
    const message = `The total does not match: ${typed} is not printed with ${quote(`/${reading.total ?? ""}`)}.`;
    return numbered.some((card) => hasTotal(card, reading)) ? undefined : { kind: "total", message };
  }
  if (numbered.length > 0) return doubtAboutName(match, language);

  const { code, number, total } = reading;
  if (code !== undefined && !index.hasCode(fold(code))) {
    return { kind: "unknown-set", message: `No set has the code ${code.toUpperCase()}.` };
  }
  if (number !== undefined && (code ?? total) !== undefined) {
    return { kind: "unknown-number", message: `There is no ${typed}.` };
  }
  if (named.length === 0 || named.some((card) => hasPartOfReference(card, reading))) return undefined;
  const lack = code === undefined ? "has the number" : "is in";
  return { kind: "unknown-number", message: `No ${quote(reading.name)} ${lack} ${typed}.` };
}

/** A slip of a letter or two, or some of the name's words. With another ending or initial, such as "ex", it is another card. */
function isNear(typed: string): (name: string) => boolean {
  const marksOf = (name: string) => [endingOf(name), ...(foldWords(name).match(/(?<= )\S(?= |$)/g) ?? [])].join();
  return (name) =>
    marksOf(name) === marksOf(typed) && (nearestWord(fold(typed), [fold(name)]) !== undefined || hasWords(name, typed));
}

function doubtAboutName({ reading, numbered, named }: Match<KnownCard>, language: string): Doubt {
  const [typed, name] = [referenceOf(reading), quote(reading.name)];
  const titles = (names: readonly [string, string[]][]) =>
    listOf(unique(names.flatMap(([, [title]]) => (title ? quote(title) : []))), "or", 4);

  const own = numbered.flatMap((card) => Object.entries(card.names));
  const near =
    named.length > 0 ? [] : own.filter(([lang, names]) => lang === language && names.some(isNear(reading.name)));
  if (near.length > 0)
    return { kind: "misspelt", message: `${typed} is spelt ${titles(near.slice(0, 1))}, not ${name}.` };

  const alike = named.flatMap((card) => languagesOfName(card, reading.name));
  const spoken = alike.length > 0 ? alike : [language];
  const actual = own.filter(([lang, [title]]) => spoken.includes(lang) && title);
  if (actual.length === 0) {
    const only = `${typed} is here only in ${listOf(unique(own.map(([lang]) => lang)))}`;
    const message = `The name ${name} could not be checked: ${only}, as ${titles(own) || "a file that cannot be read"}.`;
    return { kind: "unchecked", message };
  }

  const inSet = narrowed(named, (card) => isInSet(card, fold(reading.code ?? "")));
  const places = unique(inSet.flatMap(({ listing }) => listing ?? []));
  const elsewhere = places.length > 0 ? ` ${name} is ${listOf(places, "or")}.` : "";
  const shown = titles(narrowed(actual, ([lang]) => lang === language));
  const message = `The name and the number disagree: ${typed} is ${shown}, not ${name}.${elsewhere}`;
  return { kind: named.length > 0 ? "other-name" : "unknown-name", message };
}
