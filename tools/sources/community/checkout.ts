import { resolve } from "node:path";
import { groupBy, unique } from "../../util/collections.js";
import { UsageError } from "../../util/errors.js";
import { listOf } from "../../util/wording.js";
import type { SourceFile } from "../source.js";

/** The files of a copy of a source's repository, by their paths in it. */
export type Checkout = Map<string, SourceFile>;

function fullPath({ path, packed }: SourceFile): string {
  return (packed ? path : resolve(path)).replaceAll("\\", "/").normalize("NFC");
}

/** Finds the folder in which `rootOf` recognises a source. It gives what it is told of each path, and all paths. */
export function findCheckout(
  name: string,
  files: readonly SourceFile[],
  rootOf: (path: string, has: (path: string) => boolean) => string | undefined,
): { checkout: Checkout; files: SourceFile[] } {
  const found = files.filter(({ isNamed }) => !isNamed);
  const byPath = groupBy(found, fullPath);
  const roots = unique([...byPath.keys()].flatMap((path) => rootOf(path, (other) => byPath.has(other)) ?? []));
  if (roots.length > 1) throw new UsageError(`${listOf(roots)} each hold a copy of ${name}. Import one of them.`);
  const inside = roots.flatMap((root) =>
    [...byPath].flatMap(([path, same]) => (path.startsWith(root) ? { path: path.slice(root.length), same } : [])),
  );
  return { checkout: new Map(inside.map(({ path, same }) => [path, same[0]])), files: inside.flatMap((it) => it.same) };
}
