import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { CARDS, setInfoPath } from "../../dataset/layout.js";
import { readWorkingTree } from "../../games/open-dataset.js";
import { pathsIn } from "../../io/file-tree.js";
import { isObject, omit, printJson, textAt, withValueAt, type JsonObject } from "../../util/json/value.js";

/** Makes a dataset of imported Pokémon cards some times as large, with copies of its sets under new keys. */
export function multiply(root: string, times: number): void {
  const { keys, files } = readWorkingTree(root);
  for (let copy = 1; copy < times; copy++) {
    for (const key of keys) {
      for (const path of pathsIn(files, `${CARDS}/${key}`)) {
        const text = readFileSync(join(root, path), "utf8");
        const content: unknown = /\/(snapshot|upstream)\.|\.xml$/.test(path) ? undefined : JSON.parse(text);
        const target = join(root, path.replace("/", `/c${copy}-`));
        mkdirSync(dirname(target), { recursive: true });
        const copyOf = (it: JsonObject) =>
          path === setInfoPath(key) ? omit(it, ["code", "aliases"]) : withOwnIds(it, `c${copy}-`);
        writeFileSync(target, isObject(content) ? printJson(copyOf(content)) : text);
      }
    }
  }
}

/** With its own ids, a copy of an official card is a reprint and not a duplicate. */
function withOwnIds(card: JsonObject, prefix: string): JsonObject {
  return ["cardID", "key"].reduce((copy, key) => {
    const id = textAt(card, "ext", "tcgl", key);
    return id === undefined ? copy : withValueAt(copy, ["ext", "tcgl", key], prefix + id);
  }, card);
}
