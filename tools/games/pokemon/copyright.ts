/** The latest year in a copyright line, unless it has none. */
export function latestYearIn(line: string): number | undefined {
  return line
    .match(/(?<!\d)\d{4}(?!\d)/g)
    ?.map(Number)
    .reduce((a, b) => Math.max(a, b));
}
