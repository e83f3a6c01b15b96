import { existsSync, readdirSync, type Stats } from "node:fs";
import { join } from "node:path";
import { attempt } from "../util/errors.js";
import { readAtMost } from "./read.js";

export interface TreeEntry {
  name: string;
  /** `special` is a pipe, a socket or a device. */
  kind: "file" | "folder" | "link" | "submodule" | "special";
}

/** Files to read, on disk or in a commit. Paths are relative to the root, with forward slashes. */
export interface FileTree {
  /** The commit that they are in, unless they are on disk. */
  commit?: string;
  /** In no set order. A folder that does not exist is empty. */
  list(folder: string): TreeEntry[];
  /** A file's bytes, unless it has more than `limit`. On disk, `onOpen` learns its size and times first. */
  read(path: string, limit: number, onOpen?: (stats: Stats) => void): Buffer | undefined;
  /** Git's digest of a file in a commit. */
  blobId?(path: string): string | undefined;
  /** A commit's files must be loaded before they are read. Each call lets go of those of the call before. */
  load?(paths: readonly string[]): Promise<void>;
}

export const NO_FILES: FileTree = { list: () => [], read: () => undefined };

export function diskTree(root: string): FileTree {
  return {
    list(folder) {
      const path = join(root, folder);
      if (!existsSync(path)) return [];
      return attempt(`read ${folder}`, () => readdirSync(path, { withFileTypes: true })).map((entry) => ({
        name: entry.name,
        kind: entry.isFile() ? "file" : entry.isDirectory() ? "folder" : entry.isSymbolicLink() ? "link" : "special",
      }));
    },
    read: (path, limit, onOpen) => readAtMost(`${root}/${path}`, limit, onOpen),
  };
}

/** The same files after some changes: each path has a new text, or none if its file is removed. The map may still grow. */
export function withTexts(files: FileTree, texts: ReadonlyMap<string, string | undefined>): FileTree {
  function list(folder: string): TreeEntry[] {
    const entries = new Map(files.list(folder).map((entry) => [entry.name, entry]));
    for (const [path, text] of texts) {
      const [name = "", ...rest] = path.startsWith(`${folder}/`) ? path.slice(folder.length + 1).split("/") : [];
      if (name !== "" && text !== undefined) entries.set(name, { name, kind: rest.length > 0 ? "folder" : "file" });
      else if (rest.length === 0) entries.delete(name);
    }
    return [...entries.values()];
  }
  return {
    ...files,
    list,
    read(path, limit) {
      const text = texts.get(path);
      return text === undefined ? files.read(path, limit) : Buffer.from(text);
    },
  };
}

/** Every file in a folder and below. */
export function pathsIn(files: FileTree, folder: string): string[] {
  return files
    .list(folder)
    .flatMap(({ name, kind }) => (kind === "folder" ? pathsIn(files, `${folder}/${name}`) : `${folder}/${name}`));
}
