import type { FiledCard } from "../../../dataset/layout.js";
import type { SetInfo } from "../../../generated/dataset.js";
import type { Artifact } from "../../artifact.js";
import type { DuelsCard } from "../card.js";
import { detectDialect } from "../dialect.js";
import { gameName } from "../identity.js";
import { storedForm } from "../xml/prolog.js";
import { writeWad } from "./write.js";

const modName = (key: string) => `DATA_DLC_${gameName(key)}`;

export function wadName(key: string): string {
  return `${modName(key)}.wad`;
}

/** A set as a mod, in the layout that the game of its dialect loads. */
export function packMod(key: string, info: SetInfo, cards: readonly FiledCard<DuelsCard>[]): Artifact {
  const mod = modName(key);
  const dialect = info.dialect ?? detectDialect(cards.map(({ card }) => card));
  const root = dialect === "2013" ? ["DATA_DECKS", mod] : [mod];
  const content = [...root, "DATA_ALL_PLATFORMS"];
  const entry = `<ENTRY platform="ALL" source="${content.join("/")}/" alias="Content" order="3" />`;
  const header = Buffer.from(['<?xml version="1.0"?>', "<WAD_HEADER>", `  ${entry}`, "</WAD_HEADER>"].join("\r\n"));
  const files = [
    ...root.map((_folder, depth) => ({ path: [...root.slice(0, depth + 1), "HEADER.XML"], bytes: header })),
    ...cards.map(({ name, card }) => ({
      path: [...content, "CARDS", `${gameName(name)}.XML`],
      bytes: Buffer.from(storedForm(card.source)),
    })),
  ];
  return { name: wadName(key), content: writeWad(header, files), records: cards.length };
}
