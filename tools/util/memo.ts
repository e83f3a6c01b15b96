/** Puts off a computation until its first use, and keeps the result. */
export function lazy<T>(compute: () => T): () => T {
  let result: { value: T } | undefined;
  return () => (result ??= { value: compute() }).value;
}

/** Keeps a function's result for as long as its first argument lives. The second must follow from that one. */
export function cached<K extends object, V, More = void>(
  compute: (key: K, more: More) => V,
): (key: K, more: More) => V {
  const results = new WeakMap<K, V>();
  // Dozens of rules ask about one card in a row, and a WeakMap is slow.
  let last: { key: K; result: V } | undefined;
  return (key, more) => {
    if (last?.key === key) return last.result;
    let result = results.get(key);
    if (result === undefined) results.set(key, (result = compute(key, more)));
    last = { key, result };
    return result;
  };
}

const MOST_RECENT = 2000;

/** Keeps a function's results for the values that it met last, as a printing's variants and languages repeat most. */
export function recent<K, V>(compute: (key: K) => V): (key: K) => V {
  const results = new Map<K, V>();
  return (key) => {
    let result = results.get(key);
    if (result !== undefined) return result;
    if (results.size >= MOST_RECENT) results.clear();
    results.set(key, (result = compute(key)));
    return result;
  };
}
