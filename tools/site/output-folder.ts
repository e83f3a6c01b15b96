import { readFileSync } from "node:fs";
import { join } from "node:path";
import { BUNDLE, namesIn, type OutputType } from "../bundle/output-folder.js";
import { attempt } from "../util/errors.js";
import { ASSETS_NAME } from "./assets.js";
import { JSON_FOLDER } from "./data.js";
import { PAGE } from "./page.js";

const SIGNATURE = '<meta name="generator" content="Cardstock" />';

export const SITE: OutputType = {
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
