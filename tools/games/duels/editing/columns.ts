import { unique } from "../../../util/collections.js";
import type { Columns } from "../../columns.js";
import { childOf, childrenOf, isAbility, ROOT, valueOf, type DuelsCard } from "../card.js";
import { tagNameOf, withFields } from "../edit.js";
import { fieldAt, fieldsOf, kindOf, tagAt } from "../fields.js";
import { ENGLISH, gameCode, languageCodes, standardTag, textIn } from "../languages.js";
import { details, textsOf } from "../profile.js";
import { anySpecOf, childNamesOf, tableFor } from "../tag-table.js";

/** All kinds of ability, as a profile calls them among what a card lacks. */
const ABILITIES = "abilities";

export const columns: Columns<DuelsCard> = {
  title: `TITLE.${ENGLISH}`,
  translations: { languages: () => languageCodes().map(standardTag), fields: ["TITLE", ABILITIES, "FLAVOURTEXT"] },
  fieldNamed,
  columnsOf,
  cellOf(card, column) {
    const value = fieldAt(card, column.split("."));
    // An empty translation is a tag with nothing in it.
    if (value === true) return tagNameOf(column.split(".").at(-1) ?? "") === "LOCALISED_TEXT" ? "" : "true";
    return typeof value === "string" ? value : "";
  },
  entriesAround(card, column) {
    const [step = ""] = column.split(".");
    const list = kindOf(step);
    if (!/TYPE$|_ABILITY$|^COLOUR$/.test(list)) return undefined;
    const labels = childrenOf(card.root, list).map(
      (tag) => textIn(tag, ENGLISH) || [...tag.attributes.values()].join(),
    );
    return { list, labels, at: Number(step.slice(list.length + 1) || 1) - 1 };
  },
  complete(card) {
    const title = textIn(childOf(card.root, "TITLE"), ENGLISH).normalize("NFD").toUpperCase();
    const value = title
      .replace(/['’\p{M}]/gu, "")
      .match(/[A-Z0-9]+/g)
      ?.join("_");
    return value && !valueOf(card, "CARDNAME", "text")
      ? withFields(card, [{ path: ["CARDNAME", "text"], value }])
      : card;
  },
};

function fieldNamed(header: string): string | undefined {
  const path: string[] = [];
  for (const typed of header.split(".").map((step) => step.trim())) {
    const owner = path.length > 0 ? (tagNameOf(path.at(-1) ?? "") ?? "") : ROOT;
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
  if (field === ABILITIES) {
    const abilities = cards.flatMap(({ root }) =>
      root.children.filter((tag) => isAbility(tag) && textIn(tag, ENGLISH)),
    );
    return unique(abilities.map(({ path }) => path.join("."))).flatMap(inEach);
  }
  const path = field.split(".");
  const spec = anySpecOf(tagNameOf(path.at(-1) ?? "") ?? "");
  if (spec && childNamesOf(tableFor("2014"), kindOf(path.at(-1))).includes("LOCALISED_TEXT")) return inEach(field);
  const inside = cards.flatMap((card) =>
    tagAt(card, path) ? [...fieldsOf(card).keys()].filter((it) => it.startsWith(`${field}.`)) : [],
  );
  return inside.length > 0 ? unique(inside) : [field];
}
