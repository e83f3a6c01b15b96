/** Shorter names are often one letter apart by chance. */
const SHORTEST = 4;
/** No name is longer, and the keys of a text take the square of its length. */
const LONGEST = 80;

/**
 * Two names share one of these keys if they are one slip apart: a letter added, dropped, changed or swapped with the
 * next, or other capitals. So no name need be compared with every other.
 */
export function slipKeys(name: string): string[] {
  const keys = [`=${name.toLowerCase()}`];
  for (let at = 0; at <= name.length && name.length <= LONGEST; at++) {
    const [before, rest] = [name.slice(0, at), name.slice(at)];
    if (name.length + 1 >= SHORTEST) keys.push(`?${before}\n${rest}`);
    if (name.length < SHORTEST) continue;
    if (rest.length > 0) keys.push(`?${before}\n${rest.slice(1)}`);
    if (rest.length > 1) keys.push(`~${before}\n${[rest[0], rest[1]].sort().join("")}${rest.slice(2)}`);
  }
  return keys;
}

/** For each item that shares a key with a better one, the best of those. `compare` puts the better first. */
export function betterTwins<T>(
  items: readonly T[],
  keysOf: (item: T) => string[],
  compare: (a: T, b: T) => number,
): Map<T, T> {
  const best = new Map<string, T>();
  const better = (a: T, b: T | undefined) => (b === undefined || b === a || compare(a, b) < 0 ? a : b);
  const keyed = items.map((item) => ({ item, keys: keysOf(item) }));
  for (const { item, keys } of keyed) for (const key of keys) best.set(key, better(item, best.get(key)));
  return new Map(
    keyed.flatMap(({ item, keys }) => {
      const twin = keys.reduce((leader, key) => better(leader, best.get(key)), item);
      return twin !== item && compare(twin, item) < 0 ? [[item, twin] as const] : [];
    }),
  );
}
