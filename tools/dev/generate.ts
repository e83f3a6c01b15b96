import { writeFileSync } from "node:fs";
import { generatedFiles } from "./generated-files.js";

for (const [path, text] of await generatedFiles()) {
  writeFileSync(new URL(`../../${path}`, import.meta.url), text);
  console.log(`Wrote ${path}`);
}
