import { generateDtsBundle } from "dts-bundle-generator";
import { format } from "prettier";
import * as library from "../index.js";
import { packagePath } from "../io/package-file.js";

const NOTICE = "// Generated from index.ts by `npm run generate`. Do not edit.";

/** What `import "cardstock"` finds: the library for plain JavaScript, and its types in one file that needs no others. */
export async function libraryFiles(): Promise<[string, string][]> {
  const [types = ""] = generateDtsBundle(
    [{ filePath: packagePath("tools/index.ts"), output: { noBanner: true, exportReferencedTypes: false } }],
    { preferredConfigPath: packagePath("tsconfig.json") },
  );
  const names = Object.keys(library).sort().join(", ");
  const script = `import { registerTsx } from "./io/tsx.js";

    // The namespace keeps tsx away from the program's own files.
    const { require } = registerTsx({ namespace: "cardstock" });

    export const { ${names} } = require("./index.ts", import.meta.url);`;
  const print = (code: string) => format(`${NOTICE}\n\n${code}`, { parser: "typescript", printWidth: 120 });
  return [
    ["tools/library.generated.js", await print(script)],
    ["tools/library.generated.d.ts", await print(types)],
  ];
}
