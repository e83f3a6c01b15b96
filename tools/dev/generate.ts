import { writeFileSync } from "node:fs";
import { packageFile } from "../io/package-file.js";
import { generatedFiles, typeFiles } from "./generated-files.js";
import { libraryFiles } from "./library-files.js";

// The library's declarations are compiled from code that may already use the new types, and the manual names them.
for (const [path, text] of await typeFiles()) writeFileSync(packageFile(path), text);
for (const generate of [libraryFiles, generatedFiles]) {
  for (const [path, text] of await generate()) {
    writeFileSync(packageFile(path), text);
    console.log(`Wrote ${path}`);
  }
}
