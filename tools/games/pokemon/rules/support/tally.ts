// The notes of a rule that compares wordings across the sets. They are lists of numbers, since a check after an edit
// has to load and join those of every set.

import type { CardSet } from "../../../../dataset/dataset.js";
import { itemAt, packList, type PackedList } from "../../../../io/packed.js";
import { addTo } from "../../../../util/collections.js";
import { cached } from "../../../../util/memo.js";
import type { Wording } from "../../printing.js";
import { comparableWordings } from "./comparable.js";
import { namesOn } from "./names.js";

/** What a wording says on some key, both as hashes. `part` is the rule's own, to tell a wording's entries apart. */
export type AddEntry = (key: number, value: number, part?: number) => void;

export interface Tally {
  /** One object for all the tallies of a set, so that it is stored and unpacked once. */
  wordings: PackedList<TalliedWording>;
  /** Four for each entry: its key, its value, its wording's position, and its part. */
  numbers: Float64Array;
}

export interface TalliedWording {
  ids: string[];
  /** In the order of `namesOn`. */
  names: string[];
}

export interface Entry extends TalliedWording {
  value: number;
  part: number;
}

const WIDTH = 4;

const packedWordings = cached((set: CardSet) => {
  const wordings = comparableWordings(set).map((wording) => ({
    ids: wording.map(({ file }) => file.id),
    names: namesOn(wording[0].card),
  }));
  return packList(wordings);
});

export function tally(set: CardSet, addEntries: (wording: Wording, add: AddEntry) => void): Tally {
  const numbers: number[] = [];
  let at = 0;
  const add: AddEntry = (key, value, part = 0) => numbers.push(key, value, at, part);
  for (const wording of comparableWordings(set)) {
    addEntries(wording, add);
    at++;
  }
  return { wordings: packedWordings(set), numbers: new Float64Array(numbers) };
}

/** The keys that have more than one value. */
export function mixedKeys(tallies: readonly Tally[]): Set<number> {
  // A Map of so many large numbers takes five times as long as this table, in which a key has the next free slot.
  const size = 2 ** Math.ceil(Math.log2(tallies.reduce((sum, { numbers }) => sum + numbers.length / WIDTH, 1) * 1.5));
  const [keys, values, mixed] = [new Float64Array(size), new Float64Array(size), new Set<number>()];
  for (const { numbers } of tallies) {
    for (let at = 0; at < numbers.length; at += WIDTH) {
      const key = numbers[at] ?? 0;
      const value = numbers[at + 1] ?? 0;
      let slot = key & (size - 1);
      while (keys[slot] !== 0 && keys[slot] !== key) slot = (slot + 1) & (size - 1);
      if (keys[slot] === key && values[slot] !== value) mixed.add(key);
      keys[slot] = key;
      values[slot] = value;
    }
  }
  return mixed;
}

/** The entries of each such key, in the order of the sets and their files. */
export function mixedGroups(tallies: readonly Tally[]): Entry[][] {
  const mixed = mixedKeys(tallies);
  const groups = new Map<number, Entry[]>();
  for (const { numbers, wordings } of tallies) {
    for (let at = 0; at < numbers.length; at += WIDTH) {
      if (!mixed.has(numbers[at] ?? 0)) continue;
      const [key = 0, value = 0, position = 0, part = 0] = numbers.subarray(at, at + WIDTH);
      const { ids, names } = itemAt(wordings, position);
      addTo(groups, key, { ids, names, value, part });
    }
  }
  return [...groups.values()];
}

export function idsOf(entries: readonly TalliedWording[]): string[] {
  return entries.flatMap(({ ids }) => ids);
}
