import { createHash } from "node:crypto";
import { existsSync, readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { isObject, valueAt } from "../util/json/value.js";
import { lazy } from "../util/memo.js";
import { diskTree, pathsIn } from "./file-tree.js";
import { isLitter } from "./files.js";
import { packagePath } from "./package-file.js";

/** Changes with all that could change a result: the code, the schemas, the installed libraries and Node. */
export const toolsDigest = lazy(() => {
  const root = packagePath(".");
  const own = ["tools", "schema"]
    .flatMap((folder) => pathsIn(diskTree(root), folder))
    .filter((path) => !path.endsWith(".test.ts") && !path.split("/").some(isLitter));
  const digest = createHash("sha256").update(JSON.stringify([process.versions, own.sort()]));
  const files = [...own, "package.json", "package-lock.json"].map((path) => join(root, path));
  // An installed package has no lock file, and an editor may leave a link that leads nowhere.
  for (const file of [...files, ...libraryManifests()].filter(existsSync))
    digest.update(readFileSync(file)).update("\0");
  return digest.digest("hex");
});

function libraryManifests(): string[] {
  const require = createRequire(import.meta.url);
  const libraries = valueAt(require(packagePath("package.json")), "dependencies");
  return Object.keys(isObject(libraries) ? libraries : {}).flatMap(
    (name) =>
      (require.resolve.paths(name) ?? []).map((folder) => join(folder, name, "package.json")).find(existsSync) ?? [],
  );
}
