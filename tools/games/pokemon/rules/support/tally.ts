// The notes of a rule that compares wordings across the sets. They are lists of numbers, since a check after an edit
// has to load and join those of every set.

import type { CardSet } from "../../../../dataset/dataset.js";
import { fromJson, toJson, type JsonText } from "../../../../io/packed.js";
import { addTo } from "../../../../util/collections.js";
import { cached } from "../../../../util/memo.js";
import type { Wording } from "../../printing.js";
import { comparableWordings } from "./comparable.js";
import { namesOn } from "./names.js";

/** What a wording says on some key, both as hashes. `part` is the rule's own, to tell a wording's entries apart. */
export type AddEntry = (key: number, value: number, part?: number) => void;

export interface Tally {
  /** One object for all the tallies of a set, so that it is stored and unpacked once. */
  wordings: { json: JsonText<TalliedWording[]> };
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
  return { json: toJson(wordings) };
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
  const [values, mixed] = [new Map<number, number>(), new Set<number>()];
  for (const { numbers } of tallies) {
    for (let at = 0; at < numbers.length; at += WIDTH) {
      const [key, value] = [numbers[at] ?? 0, numbers[at + 1] ?? 0];
      const first = values.get(key);
      if (first === undefined) values.set(key, value);
      else if (first !== value) mixed.add(key);
    }
  }
  return mixed;
}

const unpackOnce = cached((wordings: Tally["wordings"]) => fromJson(wordings.json));

/** The entries of each such key, in the order of the sets and their files. */
export function mixedGroups(tallies: readonly Tally[]): Entry[][] {
  const mixed = mixedKeys(tallies);
  const groups = new Map<number, Entry[]>();
  for (const { numbers, wordings } of tallies) {
    for (let at = 0; at < numbers.length; at += WIDTH) {
      if (!mixed.has(numbers[at] ?? 0)) continue;
      const [key = 0, value = 0, position = 0, part = 0] = numbers.subarray(at, at + WIDTH);
      const wording = unpackOnce(wordings)[position];
      if (wording) addTo(groups, key, { ...wording, value, part });
    }
  }
  return [...groups.values()];
}

export function idsOf(entries: readonly TalliedWording[]): string[] {
  return entries.flatMap(({ ids }) => ids);
}
