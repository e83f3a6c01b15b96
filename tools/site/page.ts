import { readFileSync } from "node:fs";
import { basename, join } from "node:path";
import { fileURLToPath } from "node:url";
import { build } from "esbuild";
import { BUNDLE, namesIn, type Product } from "../bundle/output-folder.js";
import { attempt } from "../dataset/errors.js";
import { formats } from "../formats/index.js";
import { ASSETS_NAME, type Assets } from "./assets.js";
import { JSON_FOLDER } from "./data.js";

export const PAGE = "index.html";

const APP = new URL("app/", import.meta.url);
const SIGNATURE = '<meta name="generator" content="Cardstock" />';

/** Writes `app.js`, and `app.css` with each game's styles. The sources are compiled here, so the package needs no build. */
export async function writeApp(assets: Assets): Promise<void> {
  const sources = [new URL("main.tsx", APP), ...formats.map(({ faces }) => faces.stylesheet)];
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
  for (const { path, text } of outputFiles) assets.write(basename(path), text);
}

export function pageFor(assets: string): string {
  return readFileSync(new URL(PAGE, APP), "utf8").replaceAll('"assets/', `"${assets}/`);
}

export const SITE: Product = {
  noun: "site",
  foreignIn(folder) {
    const hasPage = namesIn(folder, (entry) => entry.isFile()).includes(PAGE);
    const isSite =
      hasPage && attempt(`read ${folder}`, () => readFileSync(join(folder, PAGE), "utf8")).includes(SIGNATURE);
    if (!isSite) return namesIn(folder, () => true);
    const isOurs = (name: string) => name === JSON_FOLDER || ASSETS_NAME.test(name);
    const hasJson = namesIn(folder, (entry) => entry.isDirectory()).includes(JSON_FOLDER);
    return [
      ...namesIn(folder, (entry) => entry.name !== PAGE && !(entry.isDirectory() && isOurs(entry.name))),
      ...(hasJson ? BUNDLE.foreignIn(join(folder, JSON_FOLDER)).map((name) => `${JSON_FOLDER}/${name}`) : []),
    ];
  },
};
