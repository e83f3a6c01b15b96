import { addTo, unique } from "../../util/collections.js";
import { askGit, readBlobs } from "./run.js";

/** Every committed version of some files within some folders, by path. Outside a repository there are none. */
export async function versionsOf(
  root: string,
  folders: readonly string[],
  paths: ReadonlySet<string>,
): Promise<Map<string, Buffer[]>> {
  const versions = new Map<string, Buffer[]>();
  if (paths.size === 0) return versions;
  const log = await askGit(
    root,
    "log",
    "--format=",
    "--raw",
    "-z",
    "--no-abbrev",
    "--no-renames",
    "--relative",
    "--",
    ...folders,
  );
  const written = [...log.matchAll(/(\w+) [AM]\0([^\0]*)\0/g)].filter(([, , path = ""]) => paths.has(path));
  const blobs = await readBlobs(root, unique(written.map(([, id = ""]) => id)));
  for (const [, id = "", path = ""] of written) {
    const blob = blobs.get(id);
    if (blob) addTo(versions, path, blob);
  }
  return versions;
}
