// What some sets hold before an import: their files, each tied to its entry in the record.

import type { CardFile, CardSet } from "../dataset/dataset.js";
import { digestOf } from "../dataset/digests.js";
import { addressOf, printingId, variantId, type Address } from "../dataset/layout.js";
import { combineEntries, recordedValues, requireRecords } from "../dataset/record.js";
import { keysOf, redirectOf, type RedirectMap } from "../dataset/redirects.js";
import { doubtIn } from "../dataset/stored-file.js";
import type { RecordEntry } from "../generated/dataset.js";
import type { Game } from "../games/game.js";
import { groupBy, unique, type NonEmpty } from "../util/collections.js";
import { isObject, type JsonObject } from "../util/json/value.js";

export interface HeldCard {
  /** Where the sources had it. */
  home: Address;
  /** Where its file is, which a person may have moved. */
  at: Address;
  /** A card that was deleted has none. */
  file: CardFile | undefined;
  /** The card as it would be at its home, if it can be read. */
  value: JsonObject | undefined;
  /** It has no base for a card that no import wrote. */
  entry: RecordEntry;
}

export interface HeldPrinting {
  id: string;
  cards: NonEmpty<HeldCard>;
  /** By community source. */
  ids: Record<string, string>;
}

/** The keys of its maps are those of the records, each after its set's key and a slash. */
export interface Held {
  entries: Map<string, RecordEntry>;
  /** The cards, links and facts that the entries are about. */
  values: Map<string, unknown>;
  printings: HeldPrinting[];
  unrecorded: HeldCard[];
}

export function readHeld(game: Game, sets: readonly CardSet[], redirects: RedirectMap): Held {
  const files = new Map(sets.flatMap(({ cards }) => cards).map((file) => [file.id, file]));
  const values = new Map(sets.flatMap((set) => [...recordedValues(set)].map(([key, it]) => [`${set.key}/${key}`, it])));
  const entries = new Map(sets.flatMap((set) => entriesOf(game, set, values)));

  function heldCard(home: Address, at: Address, entry: RecordEntry): HeldCard {
    const file = files.get(variantId(at));
    const card = file && !doubtIn(file) ? game.identity.relocate(file.value, at, home) : undefined;
    return { home, at, file, value: isObject(card) ? card : undefined, entry };
  }
  const cards = sets.flatMap((set) =>
    [...inSet(set, entries)].flatMap(([key, { home = `${set.key}/${key}`, ...entry }]) => {
      if (!entry.origin || entry.base === undefined) return [];
      // A file that was moved by hand has left its entry behind.
      const id = `${set.key}/${key}`;
      const moved = files.has(id) ? undefined : redirectOf(set, redirects, addressOf(id));
      const place = moved && files.has(moved) && entries.get(moved)?.base === undefined ? moved : id;
      if (place !== id && entries.delete(id)) entries.set(place, { ...entry, home });
      const homeSet = sets.find((it) => keysOf(it).includes(addressOf(home).set))?.key ?? addressOf(home).set;
      return heldCard({ ...addressOf(home), set: homeSet }, addressOf(place), entry);
    }),
  );

  // A printing that was being moved when an import was cut short has files in both places.
  const printings = [...groupBy(cards, ({ home, entry }) => entry.to ?? printingId(home, game))];
  const idsOf = ({ at }: HeldCard) => Object.entries(entries.get(linkKeyOf(printingId(at, game)))?.ids ?? {});
  return {
    entries,
    values,
    printings: printings.map(([id, all]) => ({ id, cards: all, ids: Object.fromEntries(all.flatMap(idsOf)) })),
    unrecorded: [...files.values()]
      .filter(({ id }) => entries.get(id)?.base === undefined)
      .map(({ id }) => heldCard(addressOf(id), addressOf(id), entries.get(id) ?? {})),
  };
}

/** Stands for what was there before an import wrote it. */
export function stateOf(value: unknown): string {
  return value === undefined ? "" : digestOf(value);
}

/** After an import that was cut short, each file is of the last record or of the next, and its content tells which. */
function entriesOf(game: Game, set: CardSet, values: ReadonlyMap<string, unknown>): [string, RecordEntry][] {
  const { last, next } = requireRecords(set);
  if (!next) return [...last].map(([key, entry]) => [`${set.key}/${key}`, entry]);
  return unique([...last.keys(), ...next.keys()]).flatMap((key): [string, RecordEntry][] => {
    const [id, before, { unwritten, ...after } = {}] = [`${set.key}/${key}`, last.get(key) ?? {}, next.get(key)];
    const value = values.get(id);
    // The import removed it, and no person.
    if (value === undefined && (after.to ?? !next.has(key))) return [];
    if (unwritten === stateOf(value)) return [[id, before]];
    const atHome = after.home ? game.identity.relocate(value, addressOf(id), addressOf(after.home)) : value;
    return [[id, combineEntries(game, after.base ? { ...before, home: undefined } : before, after, atHome)]];
  });
}

export function linkKeyOf(printing: string): string {
  return printing.replace("/", "/printings ");
}

/** The part of a map that is about one set, by the keys of its record. */
export function inSet<T>({ key }: CardSet, all: ReadonlyMap<string, T>): Map<string, T> {
  const [prefix, part] = [`${key}/`, new Map<string, T>()];
  for (const [id, value] of all) if (id.startsWith(prefix)) part.set(id.slice(prefix.length), value);
  return part;
}
