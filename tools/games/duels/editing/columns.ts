import { unique } from "../../../util/collections.js";
import type { Columns } from "../../columns.js";
import type { DuelsCard } from "../card.js";
import { tagNameOf } from "../edit.js";
import { fieldAt, fieldsOf, kindOf, tagAt } from "../fields.js";
import { ENGLISH, gameCode, languageCodes, standardTag } from "../languages.js";
import { details, textsOf } from "../profile.js";
import { anySpecOf, childNamesOf, tableFor } from "../tag-table.js";

export const columns: Columns<DuelsCard> = {
  title: `TITLE.${ENGLISH}`,
  textLanguages: () => languageCodes().map(standardTag),
  fieldNamed,
  columnsOf,
  cellOf(card, column) {
    const value = fieldAt(card, column.split("."));
    // An empty translation is a tag with nothing in it.
    if (value === true) return tagNameOf(column.split(".").at(-1) ?? "") === "LOCALISED_TEXT" ? "" : "true";
    return typeof value === "string" ? value : "";
  },
  entriesAround(card, column) {
    const kind = kindOf(column.split(".")[0]);
    return String(card.root.children.filter(({ name }) => name === kind).length);
  },
};

function fieldNamed(header: string): string | undefined {
  const path: string[] = [];
  for (const typed of header.split(".").map((step) => step.trim())) {
    const owner = path.length > 0 ? (tagNameOf(path.at(-1) ?? "") ?? "") : "CARD_V2";
    const isTyped = (name: string) => name.toLowerCase() === kindOf(typed).toLowerCase();
    const tags = [tableFor("2014"), tableFor("2013")].flatMap((table) => childNamesOf(table, owner));
    const code = languageCodes().find((it) => tags.includes("LOCALISED_TEXT") && [it, standardTag(it)].some(isTyped));
    const attributes = path.length > 0 ? [...(anySpecOf(owner)?.attributes.keys() ?? [])] : [];
    const step = code ?? [...tags, ...attributes].find(isTyped);
    if (step === undefined) return undefined;
    path.push(step + typed.slice(kindOf(typed).length));
  }
  const spec = anySpecOf(tagNameOf(path.at(-1) ?? "") ?? "");
  const attributes = spec?.content === "none" ? [...spec.attributes.keys()] : [];
  return [...path, ...(attributes.length === 1 ? attributes : [])].join(".");
}

function columnsOf(field: string | undefined, cards: readonly DuelsCard[], languages: readonly string[]): string[] {
  const codes = unique([ENGLISH, ...languages.map(gameCode)]);
  const inEach = (owner: string) => codes.map((code) => `${owner}.${code}`);
  if (field === undefined) {
    const texts = unique(cards.flatMap((card) => textsOf(card).map(({ path }) => path.join("."))));
    const values = cards.flatMap((card) => details(card, ENGLISH).map((detail) => detail.field));
    const others = texts.flatMap(inEach);
    return unique([...inEach("TITLE"), ...values.filter((it) => !others.includes(it)), ...others]);
  }
  const path = field.split(".");
  const spec = anySpecOf(tagNameOf(path.at(-1) ?? "") ?? "");
  if (spec && childNamesOf(tableFor("2014"), kindOf(path.at(-1))).includes("LOCALISED_TEXT")) return inEach(field);
  const inside = cards.flatMap((card) =>
    tagAt(card, path) ? [...fieldsOf(card).keys()].filter((it) => it.startsWith(`${field}.`)) : [],
  );
  return inside.length > 0 ? unique(inside) : [field];
}
