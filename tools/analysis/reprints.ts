import { hash } from "node:crypto";
import { foilsIn, type CardSet } from "../dataset/dataset.js";
import { printingId, type RootOptions } from "../dataset/layout.js";
import { REPORT_LANGUAGE } from "../dataset/report-language.js";
import type { Wording } from "../dataset/stored-game.js";
import type { Reprints, SetInfo } from "../generated/dataset.js";
import { gameById } from "../games/index.js";
import { openDataset } from "../games/open-dataset.js";
import { pack, unpack, type Packed } from "../io/packed.js";
import { addTo, compareText, groupBy, groupsBy, sortedRecord, unique, type NonEmpty } from "../util/collections.js";
import { isSameJson } from "../util/json/value.js";

interface Printing extends PrintingGameplay {
  id: string;
  set: SetGameplay;
}

/** A printing while its group is worked out. */
interface Member {
  id: string;
  set: SetGameplay;
  gameplay: Gameplay[];
  /** Another printing of its group, on the way to the one that stands for it. */
  link?: Member;
}

/** Sorts after every date. */
const UNDATED = "~";
/** A wording is compared with this many earlier ones at most, so that thousands of like-named cards take linear time. */
const MOST_COMPARED = 32;

/** Groups the printings that play the same. */
export async function findReprints(options: RootOptions = {}): Promise<Reprints> {
  const sets: SetGameplay[] = [];
  for await (const set of openDataset(options).sets()) sets.push(gameplayIn(set));
  return reprintsOf(sets);
}

/** How a set's printings play, by their ids. */
export interface SetGameplay extends Pick<SetInfo, "format" | "era"> {
  released: string;
  printings: Map<string, PrintingGameplay>;
}

interface PrintingGameplay {
  digests: string[];
  /** An entry for every language and wording that it has. A look-up needs few of these. */
  gameplay: Packed<Gameplay[]>;
}

interface Gameplay {
  lang: string;
  /** Of the game, the language and all that no reprint changes. */
  digest: string;
  wording: Wording | undefined;
}

export function gameplayIn(set: CardSet): SetGameplay {
  const { game, info } = set;
  const byPrinting = groupBy(foilsIn(set), ([file]) => printingId(file, game));
  const printings = [...byPrinting].map(([id, runs]) => {
    const gameplay: Gameplay[] = [];
    for (const [{ lang, value }] of runs) {
      const key = game.identity.gameplayKey(value);
      if (key === undefined) continue;
      const digest = hash("md5", `${game.id} ${lang} ${key}`, "base64");
      const wording = game.identity.rewording?.wordingOf(value);
      const isKnown = gameplay.some((it) => it.digest === digest && isSameJson(it.wording, wording));
      if (!isKnown) gameplay.push({ lang, digest, wording });
    }
    return [id, { digests: gameplay.map(({ digest }) => digest), gameplay: pack(gameplay) }] as const;
  });
  return { format: game.id, era: info.era, released: info.releaseDate ?? UNDATED, printings: new Map(printings) };
}

export function reprintsOf(sets: readonly SetGameplay[]): Reprints {
  const groupOf = reprintFinder(sets);
  const groups = unique(sets.flatMap(({ printings }) => [...printings.keys()].map(groupOf)));
  return sortedRecord(groups.map((group) => [group[0], group]));
}

/** Gives the ids of a printing's group, the oldest first. */
export type GroupOf = (id: string) => NonEmpty<string>;

/** Works out a group when it is first asked for, from only the printings that could be in it. */
export function reprintFinder(sets: readonly SetGameplay[]): GroupOf {
  const [byId, byDigest] = [new Map<string, Printing>(), new Map<string, Printing[]>()];
  for (const set of sets) {
    for (const [id, { digests, gameplay }] of set.printings) {
      const printing = { id, set, digests, gameplay };
      byId.set(id, printing);
      for (const digest of digests) addTo(byDigest, digest, printing);
    }
  }
  const groups = new Map<string, NonEmpty<string>>();
  return (id) => {
    const first = groups.has(id) ? undefined : byId.get(id);
    // A loop over a Set also visits what is added to it.
    const digests = new Set(first?.digests);
    const related = new Set(first ? [first] : []);
    for (const digest of digests) {
      for (const printing of byDigest.get(digest) ?? []) {
        related.add(printing);
        for (const other of printing.digests) digests.add(other);
      }
    }
    for (const group of groupsAmong([...related])) for (const member of group) groups.set(member, group);
    return groups.get(id) ?? [id];
  };
}

/**
 * Two printings join when they play the same in some language that both have. Since a printing spans all of its
 * languages, that also joins printings that have no language in common.
 */
function groupsAmong(printings: readonly Printing[]): NonEmpty<string>[] {
  if (printings.length < 2) return printings.map(({ id }) => [id]);
  const byAge = printings
    .map(({ id, set, gameplay }): Member => ({ id, set, gameplay: unpack(gameplay) }))
    .sort((a, b) => compareText(a.set.released, b.set.released) || compareText(a.id, b.id));
  const candidates = new Map<string, Candidate[]>();
  for (const printing of byAge) {
    for (const { digest, lang, wording } of printing.gameplay) addTo(candidates, digest, { printing, lang, wording });
  }
  for (const alike of candidates.values()) if (alike.length > 1) joinAlike(alike);
  return groupsBy(byAge, headOf).map(([first, ...others]) => [first.id, ...others.map(({ id }) => id)]);
}

/** A printing in one language, among those with its digest. */
interface Candidate extends Omit<Gameplay, "digest"> {
  printing: Member;
}

function joinAlike(candidates: readonly Candidate[]): void {
  const wordings = groupsBy(candidates, ({ wording }) => JSON.stringify(wording));
  for (const [first, ...others] of wordings) for (const { printing } of others) join(printing, first.printing);
  const printed = wordings.map(whereIsPrinted);
  for (const [at, later] of printed.entries()) {
    for (const earlier of printed.slice(Math.max(0, at - MOST_COMPARED), at)) {
      if (isRewording(earlier, later)) join(later.printing, earlier.printing);
    }
  }
}

function whereIsPrinted(same: NonEmpty<Candidate>) {
  const [first] = same;
  const printings = same.map(({ printing }) => printing);
  return {
    ...first,
    sets: new Set(printings.map(({ set }) => set)),
    eras: new Set(printings.map(({ set }) => set.era)),
    // A game knows its English terms best, so a translation is judged only for printings that have nothing better.
    isBestLanguage:
      first.lang === REPORT_LANGUAGE ||
      printings.some(({ gameplay }) => gameplay.every(({ lang }) => lang !== REPORT_LANGUAGE)),
  };
}

type PrintedWording = ReturnType<typeof whereIsPrinted>;

function isRewording(a: PrintedWording, b: PrintedWording): boolean {
  if (!a.wording || !b.wording || !(a.isBestLanguage || b.isBestLanguage)) return false;
  const distance = overlap(a.sets, b.sets) ? "same-set" : overlap(a.eras, b.eras) ? "same-era" : "other-era";
  return gameById(a.printing.set.format).identity.rewording?.playsAlike(a.wording, b.wording, distance) ?? false;
}

function overlap<T>(a: ReadonlySet<T>, b: ReadonlySet<T>): boolean {
  return [...a].some((item) => b.has(item));
}

function headOf(printing: Member): Member {
  let head = printing;
  // Each step halves the way, so that no chain stays long.
  while (head.link) {
    head.link = head.link.link ?? head.link;
    head = head.link;
  }
  return head;
}

function join(a: Member, b: Member): void {
  const [first, second] = [headOf(a), headOf(b)];
  if (first !== second) first.link = second;
}
