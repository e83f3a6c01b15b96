import { addTo, unique } from "../collections.js";
import { DataError } from "../errors.js";
import type { FileTree, TreeEntry } from "../file-tree.js";
import { CARDS } from "../layout.js";
import { gitBytes, gitList } from "./repository.js";

/** The `cards/` of a commit, read from git's objects without a checkout. */
export function commitTree(root: string, commit: string): FileTree {
  const folders = new Map<string, TreeEntry[]>();
  const blobIds = new Map<string, string>();
  for (const line of gitList(root, ["ls-tree", "-z", "-r", "-t", commit, "--", CARDS])) {
    const [, mode = "", id = "", path = ""] = /^(\d+) \w+ (\w+)\t(.*)$/s.exec(line) ?? [];
    const kind = mode.startsWith("100") ? "file" : mode === "040000" ? "folder" : "link";
    const slash = path.lastIndexOf("/");
    addTo(folders, path.slice(0, Math.max(slash, 0)), { name: path.slice(slash + 1), kind });
    if (kind === "file") blobIds.set(path, id);
  }

  const blobsAt = (path: string): string[] => {
    const id = blobIds.get(path);
    return id ? [id] : (folders.get(path) ?? []).flatMap(({ name }) => blobsAt(`${path}/${name}`));
  };
  let preloaded = new Map<string, Buffer>();
  return {
    list: (folder) => folders.get(folder) ?? [],
    read(path, limit) {
      const id = blobIds.get(path);
      const bytes = id && (preloaded.get(id) ?? readBlobs(root, [id]).get(id));
      if (!bytes) throw new DataError("git does not have its content");
      return bytes.length > limit ? undefined : bytes;
    },
    preload(paths) {
      preloaded = readBlobs(root, unique(paths.flatMap(blobsAt)));
    },
  };
}

/** Many blobs by id, through one process. One that the repository lacks is left out. */
function readBlobs(root: string, ids: readonly string[]): Map<string, Buffer> {
  const blobs = new Map<string, Buffer>();
  if (ids.length === 0) return blobs;
  const output = gitBytes(root, ["cat-file", "--batch"], `${ids.join("\n")}\n`);
  let offset = 0;
  for (const id of ids) {
    // Each is "<id> blob <size>\n<content>\n", or "<id> missing\n".
    const start = output.indexOf("\n", offset) + 1;
    const size = output.toString("latin1", offset, start).split(" ")[2];
    if (size !== undefined) blobs.set(id, output.subarray(start, start + Number(size)));
    offset = size === undefined ? start : start + Number(size) + 1;
  }
  return blobs;
}
