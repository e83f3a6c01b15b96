import { fileURLToPath } from "node:url";

/** A file or folder of the tools' own, by its path from `package.json`. They need not lie near the cards. */
export function packageFile(path: string): URL {
  return new URL(path, new URL("../../", import.meta.url));
}

/** The same, for what takes no URL. */
export function packagePath(path: string): string {
  return fileURLToPath(packageFile(path));
}
