// A row's last cell records what its other cells held when the sheet was made. That tells a cell that someone changed
// from one that is merely older than the card.

import { hash } from "node:crypto";
import type { CardFile } from "../../dataset/dataset.js";
import { reaches } from "../../games/editing.js";
import type { Game } from "../../games/game.js";
import { unique } from "../../util/collections.js";
import { ID, plainCell } from "./cells.js";

/** A letter first, so that no spreadsheet takes the cell for a number or a formula. */
const VERSION = "v1";
const NAME_LENGTH = 4;
const VALUE_LENGTH = 6;

/** A row's file, among all the files of its card. */
export interface RowCard {
  game: Game;
  lead: CardFile;
  variants: readonly CardFile[];
}

export interface Fingerprint {
  /** Whether the sheet was made with this column. */
  has(column: string): boolean;
  /** Whether the cell held this text. */
  held(column: string, text: string): boolean;
  /** Whether the field has changed since to anything but a text, in the row's file or in one that shares it. */
  isOutdated(column: string, card: RowCard, text: string): boolean;
}

const digest = (text: string, length: number) => hash("sha256", text, "base64url").slice(0, length);
const nameOf = (column: string) => digest(column, NAME_LENGTH);
const valueOf = (text: string) => (text === "" ? "" : digest(plainCell(text), VALUE_LENGTH));
const labelOf = (label: string) => digest(label, NAME_LENGTH);
const entriesKey = (list: string) => `entries of ${list}`;

/**
 * Its parts have dots between them, one part for each column: a digest of the column's name and one of its cell, and
 * after a colon each one of what other files held there instead. A list of entries has a part too, with a digest of each.
 */
export function fingerprintOf(card: RowCard, columns: readonly string[]): string {
  const { game, lead } = card;
  const parts = columns.flatMap((column) => {
    const entries = game.editing.columns.entriesAround(lead.value, column);
    return [
      nameOf(column) + sharedCells(card, column).map(valueOf).join(":"),
      ...(entries === undefined ? [] : [nameOf(entriesKey(entries.list)) + entries.labels.map(labelOf).join(":")]),
    ];
  });
  return [VERSION, nameOf(ID) + valueOf(lead.id), ...unique(parts)].join(".");
}

/** There is none if the cell holds anything else. */
export function readFingerprint(cell: string): Fingerprint | undefined {
  const [version, ...parts] = cell.split(".");
  const values = new Map(parts.map((part) => [part.slice(0, NAME_LENGTH), part.slice(NAME_LENGTH).split(":")]));
  const valuesOf = (column: string) => values.get(nameOf(column));
  const held = (column: string, text: string) => valuesOf(column)?.[0] === valueOf(text);
  if (version !== VERSION) return undefined;
  return {
    has: (column) => valuesOf(column) !== undefined,
    held,
    isOutdated(column, card, text) {
      const [own = "", ...others] = sharedCells(card, column);
      const entries = card.game.editing.columns.entriesAround(card.lead.value, column);
      return (
        !held(column, own) ||
        others.some((other) => other !== text && !valuesOf(column)?.includes(valueOf(other))) ||
        (entries !== undefined &&
          hasMoved(valuesOf(entriesKey(entries.list))?.filter(Boolean) ?? [], entries.labels.map(labelOf), entries.at))
      );
    },
  };
}

/** Whether another entry stands in a place now. One whose name was only corrected is the same. */
function hasMoved(before: readonly string[], after: readonly string[], at: number): boolean {
  const [was = "", is = ""] = [before[at], after[at]];
  return was !== is && (before.length !== after.length || after.includes(was) || before.includes(is));
}

/** The row's own cell, and then any other value that a file has in a field which it shares. */
function sharedCells({ game, lead, variants }: RowCard, column: string): string[] {
  const path = column.split(".");
  const reach = game.editing.reachOf(path);
  const others = variants.flatMap((file) => {
    if (!reaches(reach, lead.lang, file.lang) || file.id === lead.id || file.value === undefined) return [];
    const there = game.editing.counterpart(path, lead.value, file.value);
    return there ? game.editing.columns.cellOf(file.value, there.join(".")) : [];
  });
  return unique([game.editing.columns.cellOf(lead.value, column), ...others]);
}
