import { writeFileSync } from "node:fs";
import { packageFile } from "../io/package-file.js";
import { generatedFiles } from "./generated-files.js";

for (const [path, text] of await generatedFiles()) {
  writeFileSync(packageFile(path), text);
  console.log(`Wrote ${path}`);
}
