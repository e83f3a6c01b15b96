import { UsageError } from "../../../util/errors.js";
import type { FieldPath, FieldValue } from "../../../util/json/value.js";
import { listOf, nearestWord, quote } from "../../../util/wording.js";
import type { DuelsCard } from "../card.js";
import { tagNameOf } from "../edit.js";
import { kindOf, tagAt } from "../fields.js";
import { languageCodes, standardTag } from "../languages.js";
import { anySpecOf, tableFor } from "../tag-table.js";

const NOT_XML = /[^\t\n\r\x20-\uD7FF\uE000-\uFFFD\u{10000}-\u{10FFFF}]/u;

/** An empty text is a value, as in a land's cost, so only `null` removes. */
export function parseEdit(card: DuelsCard, typed: FieldPath, text: string): FieldValue {
  const path = typed.map((step) => codeFor(String(step)) ?? step);
  const refuse = (reason: string) => new UsageError(`${quote(path.join("."))} cannot be set. ${reason}`);
  for (const [depth, step] of path.entries()) {
    const obstacle = tagAt(card, path.slice(0, depth + 1)) ? undefined : obstacleIn(card, path, depth, String(step));
    if (obstacle) throw refuse(obstacle);
  }
  if (NOT_XML.test(text)) throw refuse("Its text has a control character, which XML cannot hold.");
  if (text === "null") return { path, value: undefined };

  const tag = tagAt(card, path);
  const name = tag?.name ?? tagNameOf(path.at(-1) ?? "");
  const spec = name === undefined ? undefined : anySpecOf(name);
  if (spec?.content === "none") {
    const [only, ...others] = spec.attributes.keys();
    if (only === undefined && text === "true") return { path, value: true };
    if (only === undefined) throw refuse("Give true to add it, or null to remove it.");
    if (others.length > 0) throw refuse(`Name one of its attributes: ${listOf([only, ...others], "or")}.`);
    return { path: [...path, only], value: text };
  }
  if (spec?.content === "tags" || (tag?.children.length ?? 0) > 0) {
    throw refuse(`It holds other tags. Name one, as in ${path.join(".")}.en-US.`);
  }
  return { path, value: text };
}

/** The game's code for a standard tag, or for a language that it has only once, such as `fr`. */
function codeFor(step: string): string | undefined {
  const codes = languageCodes().filter((code) => `${standardTag(code)}-`.startsWith(`${step}-`));
  return codes.length === 1 ? codes[0] : undefined;
}

/** What is wrong with a step that leads to no tag that the card has. The rules judge names that are only unknown. */
function obstacleIn(card: DuelsCard, path: FieldPath, depth: number, step: string): string | undefined {
  if (tagNameOf(step) === undefined) {
    const meant = nearestWord(step, [...tableFor("2014").tags.keys(), ...languageCodes()]);
    const isAttribute = depth === path.length - 1 && (depth > 0 || !meant) && /^[A-Za-z_][\w-]*$/.test(step);
    return isAttribute ? undefined : `${quote(step)} is no tag.${meant ? ` Did you mean ${quote(meant)}?` : ""}`;
  }
  const siblings = tagAt(card, path.slice(0, depth))?.children ?? [];
  const held = siblings.filter((tag) => kindOf(tag.path.at(-1)) === kindOf(step)).length;
  const next = held === 0 ? kindOf(step) : `${kindOf(step)}#${held + 1}`;
  return step === next ? undefined : `The card has no ${step}. A new one would be ${next}.`;
}
