import { digestsOf, type Digests } from "../dataset/upstream-record.js";
import type { Game } from "../games/game.js";
import { unique } from "../util/collections.js";
import { differingFields } from "../util/json/fields.js";
import { isList, isObject, type FieldPath, type FieldValue } from "../util/json/value.js";

export interface ThreeWay {
  /** What only `other` changed, as edits to the card. */
  edits: FieldValue[];
  /** The fields that both changed, each in its own way. */
  clashes: FieldPath[];
}

/** A card with the digests of its fields, which are costly to work out. */
export interface DigestedCard {
  card: unknown;
  digests: Digests;
}

export function withDigests(game: Game, card: unknown): DigestedCard {
  return { card, digests: digestsOf(game.files.fields(card)) };
}

type Sides = Record<"was" | "ours" | "theirs", Digests>;

/** Compares two cards that have each come from one whose digests are `base`. */
export function threeWay(
  game: Game,
  base: Digests,
  card: unknown,
  { card: other, digests: theirs }: DigestedCard,
): ThreeWay {
  const result: ThreeWay = { edits: [], clashes: [] };
  // Nearly every card arrives as it was, and then ours need not be hashed.
  if (isSame(theirs, base)) return result;

  function visit(path: FieldPath, sides: Sides): void {
    const { was, ours, theirs } = sides;
    if (isSame(theirs, was) || isSame(theirs, ours)) return;
    const steps = stepsInto(path, sides);
    for (const step of steps ?? []) {
      const inner = [...path, step];
      visit(inner, { was: within(was, inner), ours: within(ours, inner), theirs: within(theirs, inner) });
    }
    if (steps) return;
    if (isSame(ours, was)) result.edits.push({ path, value: game.files.fieldAt(other, path) });
    else result.clashes.push(path);
  }

  /**
   * A group that one side added or removed is one value, or half of it could be left. So is a list whose entries no
   * longer line up, or a correction could land on the wrong one.
   */
  function stepsInto(path: FieldPath, { was, ours, theirs }: Sides): FieldPath | undefined {
    const field = path.join(".");
    if ([was, ours, theirs].some((digests) => digests.size === 0 || digests.has(field))) return undefined;
    const [a, b] = [game.files.fieldAt(card, path), game.files.fieldAt(other, path)];
    if (isObject(a) && isObject(b)) return unique([...Object.keys(a), ...Object.keys(b)]);
    const linesUp = [ours, theirs].every((side) => game.editing.linesUp(field, was, side));
    return linesUp && isList(a) && isList(b) && a.length === b.length ? [...a.keys()] : undefined;
  }

  visit([], { was: base, ours: digestsOf(game.files.fields(card)), theirs });
  return result;
}

/** The list that a field is in, if the card's entries there are no longer those of `base`. */
export function shiftedList(game: Game, base: Digests, card: unknown, field: string): string | undefined {
  const list = /^(.+?)\.\d+\./.exec(field)?.[1];
  return list === undefined || game.editing.linesUp(list, base, digestsOf(game.files.fields(card))) ? undefined : list;
}

export function isSame(a: Digests, b: Digests): boolean {
  return differingFields(a, b).length === 0;
}

function within(digests: Digests, path: FieldPath): Digests {
  const prefix = `${path.join(".")}.`;
  return new Map([...digests].filter(([field]) => `${field}.`.startsWith(prefix)));
}
