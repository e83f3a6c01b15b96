import { EVERY_LANGUAGE } from "../dataset/layout.js";
import { gameById } from "../games/index.js";
import type { Profile } from "../games/profile.js";
import {
  compareText,
  groupBy,
  groupsBy,
  majorityOf,
  sortedRecord,
  unique,
  type NonEmpty,
} from "../util/collections.js";
import { contentAt, type SetIndex } from "./set-index.js";

/** What a set has and lacks in one language. */
export interface Coverage {
  lang: string;
  variants: number;
  printings: number;
  /** The numbers that no card has, as ranges such as `9-16`, and how many they are. */
  gaps: { ranges: string[]; count: number };
  /** The names of the files that another language has, or nearly all like cards have, where this one has no gap. */
  missingVariants: string[];
  /** By field, the names of the files that lack it. */
  missingFields: Record<string, string[]>;
}

const FEWEST_PEERS = 10;
const NEARLY_ALL = 0.9;

type Card = Omit<Profile, "folder" | "variants" | "name" | "otherNames"> & {
  file: string;
  printing: string;
  ordinal: number | undefined;
};

export function coverageOf(set: SetIndex): Coverage[] {
  const { key, info, printings } = set;
  const { hasFixedNames } = gameById(info.format).identity;
  const cards = printings
    .flatMap((indexed) => {
      const printing = indexed.id.slice(key.length + 1);
      const ordinal = !hasFixedNames && /^\d{1,6}$/.test(printing) ? Number(printing) : undefined;
      return contentAt(set, indexed).profiles.flatMap((profile) => {
        const { folder, variants, code, number, total, peers, setWideVariant, lacks } = profile;
        const lang = folder === EVERY_LANGUAGE ? profile.lang : folder;
        return (profile.isUnreadable ? [] : variants).map(({ name: file }): Card => {
          return { lang, file, printing, ordinal, code, number, total, peers, setWideVariant, lacks };
        });
      });
    })
    .sort((a, b) => compareText(a.lang, b.lang) || compareText(`${a.file}.`, `${b.file}.`));
  // A card that is filed under a counter has the total of the set that it came from.
  const totals = cards.flatMap(
    ({ number, printing, total }) => (number === printing && /^\d{1,6}$/.test(total ?? "") && Number(total)) || [],
  );
  const isOneSet = unique(cards.map(({ code }) => code)).length === 1;
  const claimed = isOneSet ? (majorityOf(totals)?.value ?? totals[0] ?? 0) : 0;
  const last = cards.reduce((most, { ordinal = 0 }) => Math.max(most, ordinal), claimed);
  return groupsBy(cards, ({ lang }) => lang).map((own) => coverageIn(own, cards, last));
}

function coverageIn(own: NonEmpty<Card>, all: readonly Card[], last: number): Coverage {
  const [files, printings] = [new Set(own.map(({ file }) => file)), new Set(own.map(({ printing }) => printing))];
  const missing = all.filter(
    (card) => !files.has(card.file) && (card.ordinal === undefined || printings.has(card.printing)),
  );
  const lacking = own.flatMap(({ file, lacks }) => lacks.map((field) => ({ file, field })));
  const byField = [...groupBy(lacking, ({ field }) => field)];
  return {
    lang: own[0].lang,
    variants: own.length,
    printings: printings.size,
    gaps: gapsIn(unique(own.flatMap(({ ordinal }) => ordinal ?? [])), last),
    missingVariants: unique([
      ...missing.map(({ file }) => file),
      ...usualVariants(own).filter((name) => !files.has(name)),
    ]).sort(compareText),
    missingFields: sortedRecord(byField.map(([field, some]) => [field, some.map(({ file }) => file)])),
  };
}

/** For each printing, the variants that nearly all of its peers have, such as a common card's reverse holo. */
function usualVariants(cards: readonly Card[]): string[] {
  const usual = [...groupBy(cards, ({ peers }) => peers)].flatMap(([peers, alike]) => {
    const printings = unique(alike.map(({ printing }) => printing));
    if (peers === undefined || printings.length < FEWEST_PEERS) return [];
    const suffixes = [...groupBy(alike, ({ file, printing }) => file.slice(printing.length))];
    return suffixes.flatMap(([suffix, { length }]) =>
      length >= NEARLY_ALL * printings.length ? { suffix, alike } : [],
    );
  });
  // A whole rarity may lack what the others have.
  return usual.flatMap(({ suffix, alike }) => {
    const owing = alike[0].setWideVariant === suffix ? cards.filter((it) => it.setWideVariant === suffix) : alike;
    return owing.map(({ printing }) => printing + suffix);
  });
}

function gapsIn(numbers: readonly number[], last: number): Coverage["gaps"] {
  const gaps: Coverage["gaps"] = { ranges: [], count: 0 };
  let previous = 0;
  for (const number of [...numbers.toSorted((a, b) => a - b), last + 1]) {
    const size = number - previous - 1;
    if (size > 0) gaps.ranges.push(size === 1 ? `${number - 1}` : `${previous + 1}-${number - 1}`);
    gaps.count += Math.max(size, 0);
    previous = number;
  }
  return gaps;
}
