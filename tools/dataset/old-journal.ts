// The first release kept a journal of a job's writes, to take them back. One that it left is only ever read.

import { hash } from "node:crypto";
import { diskTree } from "../io/file-tree.js";
import { TEMPORARY_PREFIX } from "../io/files.js";
import { LARGEST_FILE } from "../io/read.js";
import { unique } from "../util/collections.js";
import { parseJson } from "../util/json/parse.js";
import { listAt, textAt } from "../util/json/value.js";
import { CARDS } from "./layout.js";
import { readStoredFile } from "./stored-file.js";

export const OLD_JOURNAL = `${CARDS}/${TEMPORARY_PREFIX}undo`;

/** The files that are as the journal's job left them, unless it wrote them all. */
export function halfDoneFiles(root: string): string[] {
  const files = diskTree(root);
  const steps = listAt(readStoredFile(files, `${OLD_JOURNAL}/steps`, parseJson).value, "steps");
  const digestAt = (path: string) => {
    try {
      return hash("sha1", files.read(path, LARGEST_FILE) ?? "", "base64");
    } catch {
      // As in the journal, a file that is not there has no digest.
      return undefined;
    }
  };
  const done = steps.flatMap((step) => {
    const path = textAt(step, "path") ?? "";
    const isInCards = path.startsWith(`${CARDS}/`) && !path.includes("..");
    return isInCards && digestAt(path) === textAt(step, "after") ? path : [];
  });
  return done.length < steps.length ? unique(done) : [];
}
