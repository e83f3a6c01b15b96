import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { packageFile } from "../io/package-file.js";
import { libraryFiles } from "./library-files.js";

test("the library's entry points and types have not drifted from their sources", async () => {
  for (const [path, text] of await libraryFiles()) {
    expect(readFileSync(packageFile(path), "utf8"), `${path} is out of date. Run: npm run generate`).toBe(text);
  }
});
