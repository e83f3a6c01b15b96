import { isInfoUnknown, type SetFolder } from "../../dataset/dataset.js";
import type { Address } from "../../dataset/layout.js";
import { originOf, type Origin } from "../../dataset/record.js";
import type { Era as OlderEra } from "../../generated/dataset.js";
import { textAt, valueAt } from "../../util/json/value.js";
import type { RawCard } from "./card.js";
import { printingOf } from "./names.js";

export type Era = OlderEra | "today";

/** In order of time, each with the year in which it began. */
const FIRST_YEARS: [Era, number][] = [
  ["base", 1999],
  ["neo", 2000],
  ["e-card", 2002],
  ["ex", 2003],
  ["diamond-pearl", 2007],
  ["heartgold-soulsilver", 2010],
  ["black-white", 2011],
  ["xy", 2013],
  ["sun-moon", 2017],
  ["sword-shield", 2020],
  ["today", 2023],
];

export const ERAS = FIRST_YEARS.map(([era]) => era);

/** The eras from one to another, both included. */
export function eras(first: Era, last: Era = first): Era[] {
  return ERAS.slice(ERAS.indexOf(first), ERAS.indexOf(last) + 1);
}

export const OLDER_ERAS = eras("base", "sword-shield");

/** Such as "2007 to 2010", or "2011 on". */
export function yearsOf(some: readonly Era[]): string {
  const isIn = (index: number) => some.some((era) => era === ERAS[index]);
  const spans = FIRST_YEARS.flatMap(([, first], index) => {
    if (!isIn(index) || isIn(index - 1)) return [];
    const next = FIRST_YEARS.find((_, later) => later > index && !isIn(later));
    return next ? `${first} to ${next[1]}` : `${first} on`;
  });
  return spans.join(" and ");
}

/** What chooses the rules and values that hold for a card. */
export interface Background {
  origin: Origin;
  /** Whether it may lack what the community sources lack. So may a hand-typed variant that was copied from theirs. */
  hasGaps: boolean;
  /** Its set's era. */
  era: Era;
  /** The eras whose rules it may follow. For nearly every card, that is its set's alone. */
  eras: readonly Era[];
}

/** The older promo sets outlast their eras, and bring back old designs, as the Classic Collection does. */
const ACROSS_ERAS: readonly unknown[] = ["PROMO", "CLASSIC_COLLECTION"];

/** Cards that have the same background get the very same object. */
export function backgroundOf(card: RawCard, at: Address, set: SetFolder): Background {
  const { era = "today", classic } = set.info;
  const origin = originOf(set, card, at);
  // Nobody knows what a broken set.json says, so no card is blamed for its era or its gaps.
  const isUnknown = isInfoUnknown(set);
  const hasGaps = origin === "community" || (origin === "typed" && (isUnknown || isCommunityPrinting(set, at)));
  const isAcrossEras = era !== "today" && ACROSS_ERAS.includes(textAt(card, "rarity", "designation"));
  const eras: readonly Era[] = isUnknown || classic ? ERAS : isAcrossEras ? OLDER_ERAS : [era];
  const known = BACKGROUNDS.findLast(
    (it) => it.era === era && it.origin === origin && it.hasGaps === hasGaps && it.eras.length === eras.length,
  );
  if (known) return known;
  BACKGROUNDS.push({ origin, hasGaps, era, eras });
  return backgroundOf(card, at, set);
}

const BACKGROUNDS: Background[] = [];

function isCommunityPrinting(set: SetFolder, { name }: Address): boolean {
  const links = set.info.sources?.length ? set.linksFile()?.value : {};
  return links === undefined || valueAt(links, "printings", printingOf(name)) !== undefined;
}

/** Whether the card may be of one of these eras. */
export function mayBeOf(background: Background, some: readonly Era[]): boolean {
  return background.eras.some((era) => some.includes(era));
}

/** Whether the card is certain to be of this era or a later one. */
export function isSince(background: Background, first: Era): boolean {
  return background.eras.every((era) => ERAS.indexOf(era) >= ERAS.indexOf(first));
}

export function isToday(background: Background): boolean {
  return background.era === "today" && background.eras.length === 1;
}

/** Whether the card is of today, and was copied whole from the card or the official export. */
export function isTodayInFull(background: Background): boolean {
  return !background.hasGaps && isToday(background);
}
