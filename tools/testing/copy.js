import fs from "node:fs";
import { dirname, join } from "node:path";

/**
 * Copies a file or a folder, with empty folders, and links as they are. Node's own function for that garbles accented
 * paths on Windows in version 22.
 */
export function copyPath(from, to, isWanted = () => true) {
  const found = fs.lstatSync(from);
  if (found.isDirectory()) {
    fs.mkdirSync(to, { recursive: true });
    for (const name of fs.readdirSync(from).filter(isWanted)) copyPath(join(from, name), join(to, name), isWanted);
    return;
  }
  if (!fs.existsSync(dirname(to))) fs.mkdirSync(dirname(to), { recursive: true });
  if (found.isSymbolicLink()) fs.symlinkSync(fs.readlinkSync(from), to);
  else fs.copyFileSync(from, to);
}
