import { CARDS } from "../../dataset/layout.js";
import { addTo, chunksOf, unique } from "../../util/collections.js";
import { DataError } from "../../util/errors.js";
import type { FileTree, TreeEntry } from "../file-tree.js";
import { gitBytes, gitList } from "./repository.js";

interface GitEntry extends Pick<TreeEntry, "kind"> {
  path: string;
  id: string;
}

const KINDS: Record<string, TreeEntry["kind"]> = { "040000": "folder", "160000": "submodule" };

/** Few enough for a command line on Windows. */
const MOST_ARGUMENTS = 200;

/** The `cards/` of a commit, read from git's objects without a checkout. */
export function commitTree(root: string, commit: string): FileTree {
  const folders = new Map<string, TreeEntry[]>();
  const blobIds = new Map<string, string>();
  const listed = new Set<string>();

  /** `cards/` is listed by itself, and a set's folder with all below it, once something in it is asked for. */
  function discover(paths: readonly string[]): void {
    const wanted = unique(paths.map((path) => path.split("/", 2).join("/"))).filter((top) => !listed.has(top));
    for (const tops of chunksOf(wanted, MOST_ARGUMENTS)) {
      for (const entry of entriesAt(root, commit, ["-r", "-t"], tops)) if (!isInRoot(entry.path)) note(entry);
      for (const top of tops) listed.add(top);
    }
  }

  function note({ path, kind, id }: GitEntry): void {
    const slash = path.lastIndexOf("/");
    addTo(folders, path.slice(0, slash), { name: path.slice(slash + 1), kind });
    if (kind === "file") blobIds.set(path, id);
  }

  for (const entry of entriesAt(root, commit, [], [`${CARDS}/`])) note(entry);
  listed.add(CARDS);
  const blobsAt = (path: string): string[] => {
    const id = blobIds.get(path);
    return id ? [id] : (folders.get(path) ?? []).flatMap(({ name }) => blobsAt(`${path}/${name}`));
  };
  let preloaded = new Map<string, Buffer>();
  return {
    commit,
    list(folder) {
      discover([folder]);
      return folders.get(folder) ?? [];
    },
    read(path, limit) {
      discover([path]);
      const id = blobIds.get(path);
      const bytes = id && (preloaded.get(id) ?? readBlobs(root, [id]).get(id));
      if (!bytes) throw new DataError("git does not have its content");
      return bytes.length > limit ? undefined : bytes;
    },
    preload(paths) {
      discover(paths);
      preloaded = readBlobs(root, unique(paths.flatMap(blobsAt)));
    },
  };
}

function entriesAt(root: string, commit: string, flags: string[], paths: string[]): GitEntry[] {
  const literal = paths.map((path) => `:(literal)${path}`);
  return gitList(root, ["ls-tree", "-z", ...flags, commit, "--", ...literal]).flatMap((line): GitEntry[] => {
    const [, mode = "", id = "", path = ""] = /^(\d+) \w+ (\w+)\t(.*)$/s.exec(line) ?? [];
    const kind = mode.startsWith("100") ? "file" : (KINDS[mode] ?? "link");
    // With -t, git also names the folders on the way.
    return path.startsWith(`${CARDS}/`) ? [{ path, kind, id }] : [];
  });
}

function isInRoot(path: string): boolean {
  return path.lastIndexOf("/") === CARDS.length;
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
