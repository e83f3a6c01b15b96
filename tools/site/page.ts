import { readFileSync } from "node:fs";
import { basename } from "node:path";
import { fileURLToPath } from "node:url";
import { games } from "../games/index.js";
import { packageFile } from "../io/package-file.js";
import type { Assets } from "./assets.js";

export const PAGE = "index.html";

const APP = packageFile("tools/site/app/");

/** Writes `app.js`, and `app.css` with each game's styles. The sources are compiled here, so the package needs no build. */
export async function writeApp(assets: Assets): Promise<void> {
  // In the library, a static import would put tsx's namespace into the path at which esbuild looks for its program.
  const { build } = await import("esbuild");
  const sources = [new URL("main.tsx", APP), ...games.map(({ faces }) => faces.stylesheet)];
  const folder = fileURLToPath(APP);
  const { outputFiles } = await build({
    stdin: {
      contents: sources.map((url) => `import ${JSON.stringify(fileURLToPath(url))};`).join(""),
      resolveDir: folder,
    },
    absWorkingDir: folder,
    outfile: "app.js",
    write: false,
    bundle: true,
    minify: true,
    // In an installed package, esbuild would pass over tsconfig.json.
    tsconfigRaw: { compilerOptions: { jsx: "react-jsx", jsxImportSource: "preact" } },
    target: ["chrome111", "firefox115", "safari16.4"],
    loader: { ".svg": "dataurl" },
    logLevel: "silent",
  });
  for (const { path, contents } of outputFiles) assets.write(basename(path), contents);
}

export function pageFor(assets: string): string {
  return readFileSync(new URL(PAGE, APP), "utf8").replaceAll('"assets/', `"${assets}/`);
}
