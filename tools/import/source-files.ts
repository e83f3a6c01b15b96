import { readdirSync, statSync } from "node:fs";
import { join } from "node:path";
import { compareText } from "../dataset/collections.js";
import { attempt, UsageError } from "../dataset/errors.js";
import type { SourceFile } from "../dataset/format.js";
import { isFolder, isLitter } from "../dataset/layout.js";

/** The files that the user named, and those in the folders that they named. */
export function listSourceFiles(sources: readonly string[]): SourceFile[] {
  if (sources.length === 0) throw new UsageError("Name a file or folder to import.");
  return sources.flatMap((path) => {
    if (/^https?:\/\//i.test(path)) throw new UsageError(`${path} is a URL. Download it, and import the file.`);
    const found = attempt(`read ${path}`, () => statSync(path, { throwIfNoEntry: false }));
    if (!found) throw new UsageError(`${path} does not exist.`);
    if (found.isDirectory()) return filesIn(path);
    if (/\.(zip|rar|7z|tar|t?gz)$/i.test(path)) throw new UsageError(`${path} is packed. Unpack it, and import that.`);
    return { path, isNamed: true };
  });
}

function filesIn(folder: string): SourceFile[] {
  const entries = attempt(`read ${folder}`, () => readdirSync(folder, { withFileTypes: true }));
  return entries
    .filter(({ name }) => !name.startsWith(".") && name !== "node_modules" && !isLitter(name))
    .sort((a, b) => compareText(a.name, b.name))
    .flatMap((entry) => {
      const path = join(folder, entry.name);
      if (entry.isDirectory()) return filesIn(path);
      // A link to a folder could lead in a circle.
      return isFolder(path) ? [] : { path, isNamed: false };
    });
}
