// Decides which set each snapshot belongs to. Sets with one key are one. Others are matched by their cards.

import { snapshotName } from "../../dataset/snapshot.js";
import { isAltSet } from "../../games/pokemon/card.js";
import { compareText, groupBy } from "../../util/collections.js";
import { daysBetween } from "../../util/days.js";
import { cached } from "../../util/memo.js";
import { commonCards, pairByCard, pairCards, sameCard, samePicture, type Look } from "./looks.js";
import { lookOfPrinting } from "./match.js";
import { officialPrintings } from "./official.js";
import { COMMUNITY_SOURCES, printingsIn, type OpenSnapshot } from "./printing.js";

/** The key of the first that has a set wins. */
const RANKS = ["malie", ...COMMUNITY_SOURCES];

/** In days. A set's galleries and classics come out with it, but the sources date promos months apart. */
const SAME_RELEASE = 14;
const SAME_SEASON = 120;

const rankOf = ({ head }: OpenSnapshot) => RANKS.indexOf(head.source);

const looksIn = cached((snapshot: OpenSnapshot): (Look & { id: string })[] =>
  snapshot.head.source === "malie"
    ? officialPrintings([snapshot]).map(({ name, numbers, names, values, isPokemon, artist }) => ({
        id: name,
        numbers,
        names,
        values,
        isPokemon,
        artist,
      }))
    : printingsIn(snapshot).map((printing) => ({ ...lookOfPrinting(printing), id: printing.id })),
);

/** The snapshots of each set, with the leading source first. `homeOf` gives the key that a person has moved a set to. */
export function fileSnapshots(
  snapshots: readonly OpenSnapshot[],
  homeOf: (key: string) => string,
): Map<string, OpenSnapshot[]> {
  const inOrder = (some: readonly OpenSnapshot[]) =>
    some.toSorted(
      (a, b) =>
        rankOf(a) - rankOf(b) || b.cards.size - a.cards.size || compareText(snapshotName(a.head), snapshotName(b.head)),
    );
  const sets = new Map<string, OpenSnapshot[]>(groupBy(inOrder(snapshots), ({ key }) => homeOf(key)));
  // An alt set has variants of other sets' cards.
  const ledAbove = (rank: number) => [...sets].filter(([key, [lead]]) => lead && rankOf(lead) < rank && !isAltSet(key));

  for (const rank of [1, 2]) {
    const candidates = [...sets]
      .filter(([, [lead]]) => lead && rankOf(lead) === rank)
      .flatMap(([key, own]) =>
        ledAbove(rank).map(([other, theirs]) => ({ key, other, share: shareOf(own, theirs, rank) })),
      );
    for (const { key, other } of candidates.filter(({ share }) => share > 0).sort((a, b) => b.share - a.share)) {
      const [own, theirs] = [sets.get(key), sets.get(other)];
      if (!own || !theirs || shareOf(own, theirs, rank) === 0) continue;
      const isChosen = (it: string, some: OpenSnapshot[]) => some.every((snapshot) => snapshot.key !== it);
      for (const it of [key, other]) sets.delete(it);
      sets.set(isChosen(key, own) && !isChosen(other, theirs) ? key : other, inOrder([...own, ...theirs]));
    }

    // A source may have in one set what a leading source has in two.
    for (const [key, target] of ledAbove(rank).filter(([, some]) => !some.some((it) => rankOf(it) === rank))) {
      const [found] = [...sets].flatMap(([other, own]) =>
        own.flatMap((snapshot) => {
          const ids =
            rankOf(snapshot) === rank && areWithin(SAME_RELEASE, own, target) ? straysOf(snapshot, own, target) : [];
          return ids.length > 0 ? { other, own, snapshot, ids } : [];
        }),
      );
      if (!found) continue;
      const { other, own, snapshot, ids } = found;
      const part = (isPart: boolean) => new Map([...snapshot.cards].filter(([id]) => ids.includes(id) === isPart));
      sets.set(other, own.with(own.indexOf(snapshot), { ...snapshot, cards: part(false) }));
      sets.set(key, inOrder([...target, { ...snapshot, head: { ...snapshot.head, isPart: true }, cards: part(true) }]));
    }
  }
  return sets;
}

function looksOf(set: readonly OpenSnapshot[], rank: number) {
  const own = set.filter((snapshot) => rankOf(snapshot) === rank);
  // The languages of the official export are the same cards.
  return (rank === 0 ? own.slice(0, 1) : own).flatMap((snapshot) => looksIn(snapshot));
}

/** The cards of a set's sources above some rank, each once. */
function leadingLooks(set: readonly OpenSnapshot[], rank: number): Look[] {
  return RANKS.slice(0, rank).reduce<Look[]>((known, _, at) => [...known, ...unpaired(looksOf(set, at), known)], []);
}

function unpaired<A extends Look>(looks: readonly A[], others: readonly Look[]): A[] {
  const pairs = pairCards(looks, others);
  return looks.filter((look) => !pairs.has(look));
}

/** How many of its cards show that a set is another, or a part of that. It is 0 if they do not. */
function shareOf(own: readonly OpenSnapshot[], other: readonly OpenSnapshot[], rank: number): number {
  const isSameRelease = areWithin(SAME_RELEASE, own, other);
  const hasSource = other.some((snapshot) => rankOf(snapshot) === rank);
  if (!isSameRelease && (hasSource || areWithin(SAME_SEASON, own, other) === false)) return 0;
  const [ours, leading] = [looksOf(own, rank), leadingLooks(other, rank)];
  // Most sets that came out together have little in common, and then the rest of the other need not be read.
  if (hasSource && 2 * commonCards(ours, leading).common <= ours.length) return 0;
  const free = unpaired(leading, looksOf(other, rank));
  const { common, numbered } = commonCards(ours, free);
  const isSame =
    (isSameRelease && 2 * common > ours.length) || (!hasSource && 2 * numbered > Math.min(ours.length, free.length));
  return isSame ? common + numbered : 0;
}

/** The ids of a snapshot's cards that its own set's leading sources lack, if they are most of another set. */
function straysOf(snapshot: OpenSnapshot, own: readonly OpenSnapshot[], target: readonly OpenSnapshot[]): string[] {
  const wanted = leadingLooks(target, rankOf(snapshot));
  const spare = unpaired(looksIn(snapshot), leadingLooks(own, rankOf(snapshot)));
  if (2 * commonCards(wanted, spare).common <= wanted.length) return [];
  return [...pairByCard(wanted, spare).values()].map(({ id }) => id);
}

/** Undefined if either has no date. */
function areWithin(days: number, a: readonly OpenSnapshot[], b: readonly OpenSnapshot[]): boolean | undefined {
  const [ours = [], theirs = []] = [a, b].map((set) =>
    set.flatMap(({ head }) => (head.isPart ? [] : (head.releaseDate ?? []))),
  );
  if (ours.length === 0 || theirs.length === 0) return undefined;
  return ours.some((day) => theirs.some((other) => Math.abs(daysBetween(day, other)) <= days));
}

export function cameOutTogether(a: readonly OpenSnapshot[], b: readonly OpenSnapshot[]): boolean {
  return areWithin(SAME_RELEASE, a, b) ?? false;
}

/** Whether a source has given a set a new id. */
export function isRenamed(old: OpenSnapshot, present: OpenSnapshot): boolean {
  const isNamesake = Object.entries(old.head.names ?? {}).some(([lang, name]) => present.head.names?.[lang] === name);
  if (!isNamesake && !(old.head.code !== undefined && old.head.code === present.head.code)) return false;
  return (
    2 * commonCards(looksIn(old), looksIn(present)).common > Math.max(looksIn(old).length, looksIn(present).length)
  );
}

/** Whether a card may have gone from one to the other. A set that is new to us and of another time only has reprints. */
export function shareCard(a: OpenSnapshot, b: OpenSnapshot, isNew: boolean): boolean {
  if (isNew && areWithin(SAME_SEASON, [a], [b]) === false) return false;
  return looksIn(a).some((look) => looksIn(b).some((other) => (look.artist ? samePicture : sameCard)(look, other)));
}
