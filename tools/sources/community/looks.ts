// Tells which cards of two sources are the same, where their ids and numbers may not say.

import type { RawCard } from "../../games/pokemon/card.js";
import { plainName } from "../../games/pokemon/gameplay.js";
import { groupBy, pairUp } from "../../util/collections.js";
import { textAt } from "../../util/json/value.js";
import { comparedIn } from "./printing.js";
import { enumValueOf } from "./values.js";

/** What a card is known by in any source. */
export interface Look {
  numbers: string[];
  /** By language. */
  names: Map<string, string>;
  /** The game values that every source has, whatever its language. */
  values: string;
  isPokemon: boolean;
  artist: string | undefined;
}

/** The sources differ in zeros and letter case. */
export function numberKey(number: string): string {
  return number.toUpperCase().replace(/(?<!\d)0+(?=\d)/g, "");
}

export function lookOf(
  numbers: readonly (string | undefined)[],
  names: Iterable<[string, string | undefined]>,
  card: RawCard,
): Look {
  const compared = [...comparedIn(card)].filter(([field]) => /^(card type|hp|type|attack \d+ damage)$/.test(field));
  const artist = textAt(card, "artists", "list", 0);
  return {
    numbers: numbers.flatMap((number) => (number === undefined ? [] : numberKey(number))),
    names: new Map(
      [...names].flatMap(([lang, name]) =>
        name === undefined ? [] : [[lang, plainName(name.replace(/☆| Star$/, "★"))]],
      ),
    ),
    // TCGdex often lacks the sign of a damage.
    values: compared.map(([, { value }]) => value.replace(/[×+?-]$/, "")).join(),
    isPokemon: textAt(card, "card_type") === "POKEMON",
    artist: artist && enumValueOf(artist).replaceAll("_", ""),
  };
}

type Test = (a: Look, b: Look) => boolean | undefined;

/** Undefined for cards that share no language. */
function compareNames(a: Look, b: Look, areAlike = (x: string, y: string) => x === y): boolean | undefined {
  let result: boolean | undefined;
  for (const [lang, name] of a.names) {
    const other = b.names.get(lang);
    if (other !== undefined) result ||= areAlike(name, other);
  }
  return result;
}

const sameNumber: Test = (a, b) => a.numbers.some((number) => b.numbers.includes(number));
const sameValues: Test = (a, b) => a.values === b.values;
const sameArtist: Test = (a, b) => a.artist !== undefined && a.artist === b.artist;
/** One source may leave out what follows a name. */
const sameStart: Test = (a, b) => compareNames(a, b, (x, y) => x.startsWith(y) || y.startsWith(x));
export const sameCard: Test = (a, b) => sameValues(a, b) && (compareNames(a, b) ?? (a.isPokemon || sameNumber(a, b)));
export const samePicture: Test = (a, b) => sameCard(a, b) && sameArtist(a, b);

const PLAINLY_SAME: Test[] = [(a, b) => sameNumber(a, b) && sameCard(a, b), samePicture, sameCard];

/** Such as R in one source and 001 in the other, which are then no sign of two cards. */
const inOtherStyle: Test = (a, b) => a.numbers.some((it) => /\D/.test(it)) !== b.numbers.some((it) => /\D/.test(it));

/** Pairs the cards that two sources have for one set. */
export function pairCards<A extends Look, B extends Look>(ours: readonly A[], theirs: readonly B[]): Map<A, B> {
  const byNumber = pairByNumber(ours, theirs);
  if (2 * byNumber.size <= Math.min(ours.length, theirs.length)) {
    // In a set of reprints, one source may have the numbers of the originals, and another count from 1.
    const byCard = pairByCard(ours, theirs);
    if (2 * [...byCard].filter(([a, b]) => !sameNumber(a, b)).length > byCard.size) return byCard;
  }
  const isMoved: Test = (a, b) =>
    samePicture(a, b) || (!(a.artist && b.artist) && inOtherStyle(a, b) && sameCard(a, b));
  return pairUp(ours, theirs, [isMoved, sameNumber], byNumber);
}

export function pairByCard<A extends Look, B extends Look>(ours: readonly A[], theirs: readonly B[]): Map<A, B> {
  return pairUp(ours, theirs, [
    ...PLAINLY_SAME,
    (a, b) => compareNames(a, b),
    (a, b) => sameStart(a, b) && sameValues(a, b),
  ]);
}

/** Those with one number and name, which nearly all cards are. */
function pairByNumber<A extends Look, B extends Look>(ours: readonly A[], theirs: readonly B[]): Map<A, B> {
  const others = groupBy(theirs, ({ numbers }) => numbers[0]);
  const pairs = new Map<A, B>();
  for (const [number, some] of groupBy(ours, ({ numbers }) => numbers[0])) {
    const tests: Test[] = [sameCard, (a, b) => compareNames(a, b)];
    for (const [a, b] of pairUp(some, others.get(number) ?? [], tests)) pairs.set(a, b);
  }
  return pairs;
}

/** How many cards are plainly the same, and how many of them have the same number too. */
export function commonCards(ours: readonly Look[], theirs: readonly Look[]) {
  const pairs = [...pairUp(ours, theirs, PLAINLY_SAME)];
  return { common: pairs.length, numbered: pairs.filter(([a, b]) => a.isPokemon && sameNumber(a, b)).length };
}
