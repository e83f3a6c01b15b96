import { packagePath } from "../io/package-file.js";
import { removeFolder, writeFile } from "../io/write.js";
import { generatedFiles, typeFiles } from "./generated-files.js";
import { libraryFiles } from "./library-files.js";

// The library's declarations are compiled from code that may already use the new types, and the manual names them.
for (const [path, text] of await typeFiles()) writeFile(packagePath("."), path, text);
removeFolder(packagePath("tools/generated/checks"));
for (const generate of [libraryFiles, generatedFiles]) {
  for (const [path, text] of await generate()) {
    writeFile(packagePath("."), path, text);
    console.log(`Wrote ${path}`);
  }
}
