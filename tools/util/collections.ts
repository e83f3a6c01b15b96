/** Orders by code unit, because `localeCompare` would make results depend on the machine. */
export function compareText(a: string, b: string): number {
  return a < b ? -1 : a > b ? 1 : 0;
}

export function unique<T>(items: Iterable<T>): T[] {
  return [...new Set(items)];
}

export function addTo<K, V>(groups: Map<K, V[]>, key: K, value: V): void {
  const group = groups.get(key);
  if (group) group.push(value);
  else groups.set(key, [value]);
}

export type NonEmpty<T> = [T, ...T[]];

export function groupBy<T, K>(items: Iterable<T>, keyOf: (item: T) => K): Map<K, NonEmpty<T>> {
  const groups = new Map<K, NonEmpty<T>>();
  for (const item of items) addTo<K, T>(groups, keyOf(item), item);
  return groups;
}

/** The same groups, where their keys are of no further use. */
export function groupsBy<T>(items: Iterable<T>, keyOf: (item: T) => unknown): NonEmpty<T>[] {
  return [...groupBy(items, keyOf).values()];
}

/** The first item with each key. */
export function uniqueBy<T>(items: Iterable<T>, keyOf: (item: T) => unknown): T[] {
  return groupsBy(items, keyOf).map(([first]) => first);
}

/** Pairs items of two lists, each at most once: first all that pass the first test, then those that pass the next. */
export function pairUp<A, B>(
  ours: readonly A[],
  theirs: readonly B[],
  tests: readonly ((a: A, b: B) => boolean | undefined)[],
  pairs = new Map<A, B>(),
): Map<A, B> {
  const taken = new Set(pairs.values());
  const free = theirs.filter((b) => !taken.has(b));
  for (const test of tests) {
    for (const a of ours) {
      const at = pairs.has(a) ? -1 : free.findIndex((b) => test(a, b));
      for (const b of at === -1 ? [] : free.splice(at, 1)) pairs.set(a, b);
    }
  }
  return pairs;
}

export function chunksOf<T>(items: readonly T[], size: number): T[][] {
  return Array.from({ length: Math.ceil(items.length / size) }, (_, at) => items.slice(at * size, (at + 1) * size));
}

/** An object of the entries in the order of their keys, so that it prints the same however it was built. */
export function sortedRecord<V>(entries: Iterable<readonly [string, V]>): Record<string, V> {
  return Object.fromEntries([...entries].sort(([a], [b]) => compareText(a, b)));
}

/** A copy to keep after its set is done with. A string that was cut from a file would keep all of the file alive. */
export function detached<T>(value: T): T {
  return structuredClone(value);
}

/** The value that more than half of the items have, if at least two have it. */
export function majorityOf<T>(values: readonly T[]): { value: T; count: number } | undefined {
  const group = groupsBy(values, (value) => value).find(({ length }) => length > values.length / 2);
  return group && group.length > 1 ? { value: group[0], count: group.length } : undefined;
}
