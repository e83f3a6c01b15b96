import { statSync } from "node:fs";

/** Starts the name of every file or folder that a job writes before it moves the result into place. */
export const TEMPORARY_PREFIX = ".cardstock-";

/** Whether a file was dropped by an operating system or by an interrupted job, and not put there by a person. */
export function isLitter(name: string): boolean {
  return /^(\.DS_Store|\._.*|Thumbs\.db|desktop\.ini|\.directory)$/i.test(name) || name.startsWith(TEMPORARY_PREFIX);
}

export function isFolder(path: string): boolean {
  try {
    return statSync(path).isDirectory();
  } catch {
    return false;
  }
}
