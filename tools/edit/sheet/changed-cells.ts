// Which cells of a row are edits.

import type { SetFolder } from "../../dataset/dataset.js";
import { withField } from "../../dataset/stored-game.js";
import { isAsImported } from "../../dataset/record.js";
import { compareText, uniqueBy } from "../../util/collections.js";
import { orElse } from "../../util/errors.js";
import { plainCell } from "./cells.js";
import { asTyped, isDamaged, signOfDamage } from "./damage.js";
import type { Fingerprint, RowCard } from "./fingerprint.js";
import type { Cell } from "./headers.js";

const REMOVE = "null";

export type JudgedCell = Cell & { held: string; hasFingerprint: boolean } & (
    { kind: "same" | "damaged" | "edit" } | { kind: "bad" | "conflict"; message: string }
  );

export function judgeCell(typed: Cell, card: RowCard, fingerprint: Fingerprint | undefined): JudgedCell {
  const { field } = typed;
  const held = card.game.editing.columns.cellOf(card.lead.value, field);
  const cell = { ...typed, held, hasFingerprint: fingerprint?.has(field) ?? false };
  if (typed.text === plainCell(held) || fingerprint?.held(field, typed.text)) return { ...cell, kind: "same" };
  if (held !== "" && [held, plainCell(held)].some((it) => isDamaged(typed.text, it, typed.isUnicode)))
    return { ...cell, kind: "damaged" };
  const text = /^null$/i.test(typed.text) ? REMOVE : asTyped(typed.text, held);
  if (fingerprint?.held(field, text)) return { ...cell, kind: "same" };
  const isRemoved = text === REMOVE && held === "";
  if (!isRemoved && fingerprint?.has(field) && fingerprint.isOutdated(field, card, text)) {
    return { ...cell, kind: "conflict", message: "The card has changed there since the sheet was made." };
  }
  const message = signOfDamage(text, held);
  return message ? { ...cell, kind: "bad", message } : { ...cell, text, kind: "edit" };
}

/**
 * Nothing says whether a cell without a fingerprint was changed, or is only old. So it may not bring back what the card
 * was imported with, or what one of its `versions` had.
 */
export function unlessTakingBack(
  cell: JudgedCell,
  set: SetFolder,
  { game, lead }: RowCard,
  versions: readonly unknown[],
): JudgedCell {
  const { field, text } = cell;
  if (text === REMOVE) {
    // The sheet may have been applied before, and another entry has then moved up.
    const entriesOn = (card: unknown) => game.editing.columns.entriesAround(card, field)?.labels.length ?? 0;
    const hasLostOne = cell.held !== "" && versions.some((card) => entriesOn(card) > entriesOn(lead.value));
    const message = "The card has lost an entry there before, so this may be another. Use cardstock edit to remove it.";
    return hasLostOne ? { ...cell, kind: "conflict", message } : cell;
  }
  const wasImported = () => {
    const edit = game.editing.parseEdit(lead.value, field.split("."), text);
    const value = withField(game, lead.value, edit);
    return value !== lead.value && isAsImported(set, { ...lead, value }, edit.path);
  };
  const wasHeld = versions.some((card) => plainCell(game.editing.columns.cellOf(card, field)) === text);
  if (!wasHeld && !orElse(wasImported, false)) return cell;
  const message = "The card had that value before it was corrected. Use cardstock edit if it should go back.";
  return { ...cell, kind: "conflict", message };
}

/** An entry or a tag whose every field is removed is removed itself. */
export function withWholeRemovals<T extends Cell>(cells: readonly T[], { game, lead }: RowCard): T[] {
  const removed = cells.filter(({ text }) => text === REMOVE).map(({ field }) => field);
  const held = removed.length > 0 ? [...game.files.fields(lead.value).keys()] : [];
  const isWithin = (field: string, group: string) => `${field}.`.startsWith(`${group}.`);
  const isEmptied = (group: string) => {
    const inside = held.filter((field) => isWithin(field, group));
    const isRefilled = cells.some(({ field, text }) => text !== REMOVE && isWithin(field, group));
    return inside.length > 0 && !isRefilled && inside.every((field) => removed.some((it) => isWithin(field, it)));
  };
  const widened = cells.map((cell) => {
    const steps = cell.text === REMOVE ? cell.field.split(".") : [];
    const group = steps.map((_, at) => steps.slice(0, at + 1).join(".")).find(isEmptied);
    return group === undefined ? cell : { ...cell, field: group };
  });
  return uniqueBy(widened, ({ field }) => field);
}

/** Whatever order the columns are in, a group comes before its fields, entries are added from the first, and removed from the last. */
export function inEditOrder<T extends Cell>(cells: readonly T[]): T[] {
  const keyOf = ({ field }: Cell) => field.replaceAll(".", " ").replace(/\d+/g, (digits) => digits.padStart(4, "0"));
  const sorted = cells.toSorted((a, b) => compareText(keyOf(a), keyOf(b)));
  return [...sorted.filter(({ text }) => text !== REMOVE), ...sorted.filter(({ text }) => text === REMOVE).reverse()];
}
