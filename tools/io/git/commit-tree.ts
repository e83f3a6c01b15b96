import { addTo, unique } from "../../util/collections.js";
import { DataError } from "../../util/errors.js";
import type { FileTree, TreeEntry } from "../file-tree.js";
import { gitList, readBlobs } from "./run.js";

const KINDS: Record<string, TreeEntry["kind"]> = { "040000": "folder", "160000": "submodule" };

/**
 * A folder of a commit, read from git's objects without a checkout. The files that `isKept` picks can always be read,
 * and the others once they are loaded.
 */
export async function commitTree(
  root: string,
  commit: string,
  top: string,
  isKept: (path: string) => boolean,
): Promise<FileTree> {
  const folders = new Map<string, TreeEntry[]>();
  const blobIds = new Map<string, string>();
  for (const line of await gitList(root, ["ls-tree", "-z", "-r", "-t", commit, "--", `${top}/`])) {
    const [, mode = "", id = "", folder = "", name = ""] = /^(\d+) \w+ (\w+)\t(.*)\/(.*)$/s.exec(line) ?? [];
    const kind = mode.startsWith("100") ? "file" : (KINDS[mode] ?? "link");
    addTo(folders, folder, { name, kind });
    if (kind === "file") blobIds.set(`${folder}/${name}`, id);
  }

  const blobsAt = (path: string): string[] => {
    const id = blobIds.get(path);
    return id ? [id] : (folders.get(path) ?? []).flatMap(({ name }) => blobsAt(`${path}/${name}`));
  };
  async function blobsOf(paths: readonly string[]): Promise<Map<string, Buffer | undefined>> {
    const ids = unique(paths.flatMap(blobsAt));
    const blobs = await readBlobs(root, ids);
    return new Map(ids.map((id) => [id, blobs.get(id)]));
  }
  const kept = await blobsOf([...blobIds.keys()].filter(isKept));
  let loaded = kept;

  return {
    commit,
    list: (folder) => folders.get(folder) ?? [],
    blobId: (path) => blobIds.get(path),
    async load(paths) {
      loaded = await blobsOf(paths);
    },
    read(path, limit) {
      const id = blobIds.get(path);
      if (id && !kept.has(id) && !loaded.has(id)) throw new Error(`${path} was read before it was loaded`);
      const bytes = id && (kept.get(id) ?? loaded.get(id));
      if (!bytes) throw new DataError("git does not have its content");
      return bytes.length > limit ? undefined : bytes;
    },
  };
}
