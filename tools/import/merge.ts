// The three-way merge of a card, a link or a set's facts. Its base is the digests of what was last generated.

import { baseFor, digestOf, digestsOf, unpackDigests, type Digests } from "../dataset/digests.js";
import type { RecordEntry } from "../generated/dataset.js";
import type { Game } from "../games/game.js";
import { unique } from "../util/collections.js";
import { differingFields } from "../util/json/fields.js";
import { isSameJson, valueAt, withValueAt, type JsonObject } from "../util/json/value.js";

export interface Version {
  value: JsonObject;
  entry: RecordEntry;
}

export interface Merged extends Version {
  /** The dotted paths at which a person's value stays. */
  corrected: string[];
}

/** Takes what the sources have changed since the base, and keeps what a person has. */
export function merge(game: Game, held: Version | undefined, theirs: JsonObject): Merged {
  const entry: RecordEntry = { base: baseFor(game, theirs) };
  const isUntouched = held?.entry.base === entry.base && !held?.entry.agreed && isSameJson(held?.value, theirs);
  if (!held || isUntouched) return { value: theirs, entry, corrected: [] };

  const [ours, now] = [digestsOf(game, held.value), digestsOf(game, theirs)];
  const base = baseOf(game, held.entry, ours);
  const changed = changedFields(game, base, now, true);
  const contested = [...changed, ...Object.keys(held.entry.conflicts ?? {})].sort((a, b) => a.length - b.length);
  const personal = unique(
    changedFields(game, base, ours).map((it) => contested.find((outer) => isWithin(it, outer)) ?? it),
  );
  const corrected = personal.filter((field) => !isSameWithin(ours, field, now, field));

  // A correction stays a person's while the sources agree with it, since they may go back.
  for (const field of differingFields(base, ours).filter((it) => !corrected.some((outer) => isWithin(it, outer))))
    (entry.agreed ??= {})[field] = base.get(field) ?? "";
  for (const field of corrected.filter((it) => contested.some((other) => overlap(it, other))))
    (entry.conflicts ??= {})[field] = fieldIn(theirs, field) ?? null;
  if (corrected.length === 0) return { value: theirs, entry, corrected };

  const taken = [...changed, ...(game.files.recorded?.ids ?? [])].filter(
    (it) => !personal.some((own) => overlap(it, own)),
  );
  return { value: withFieldsOf(held.value, theirs, taken), entry, corrected };
}

/** For one thing that was in several places. It gains the corrections of all, and `rivals` are those that clash. */
export function mergeAll<Held extends Version>(game: Game, [first, ...others]: readonly Held[], theirs: JsonObject) {
  let merged = merge(game, first, theirs);
  const rivals = others.filter((held) => {
    const { value, entry, corrected } = merge(game, held, theirs);
    const clashes = (it: string) =>
      merged.corrected.some((own) => overlap(it, own)) && !isSameJson(fieldIn(value, it), fieldIn(merged.value, it));
    if (corrected.some(clashes)) return true;
    const agreed = { ...entry.agreed, ...merged.entry.agreed };
    const conflicts = { ...entry.conflicts, ...merged.entry.conflicts };
    merged = {
      value: withFieldsOf(merged.value, value, corrected),
      entry: { ...merged.entry, agreed, conflicts },
      corrected: unique([...merged.corrected, ...corrected]),
    };
    return false;
  });
  return { merged, rivals };
}

/** The fields that a person has changed. */
export function correctionsOf(game: Game, { value, entry }: Version): string[] {
  const ours = digestsOf(game, value);
  return changedFields(game, baseOf(game, entry, ours), ours);
}

/** Where the sources have only agreed with a correction that still stands, the base is the value that was corrected. */
function baseOf(game: Game, entry: RecordEntry, ours: Digests): Digests {
  const base = unpackDigests(game, entry.base);
  for (const [field, digest] of Object.entries(entry.agreed ?? {}).filter(([it]) => ours.get(it) === base.get(it))) {
    if (digest === "") base.delete(field);
    else base.set(field, digest);
  }
  return base;
}

/**
 * A group that one side added or removed is one field, or half of it could be left. So is a list whose entries no longer
 * line up, or a correction could land on the wrong one. The sources differ in the reminders that they end a text with.
 */
function changedFields(game: Game, base: Digests, other: Digests, isSource = false): string[] {
  const trailing = ["REMINDER", "RULE_BOX"].map(digestOf);
  function linesUp(list: string): boolean {
    const has = (side: Digests, entry: string) => side.has(`${entry}.kind`);
    const spare = [...base, ...other].flatMap(([field, digest]) => {
      const entry = field.replace(/\.kind$/, "");
      return isSource && trailing.includes(digest) && has(base, entry) !== has(other, entry) ? entry : [];
    });
    const trimmed = (side: Digests) => new Map([...side].filter(([field]) => !spare.some((it) => isWithin(field, it))));
    return game.editing.linesUp(list, trimmed(base), trimmed(other));
  }
  const isWhole = (field: string, next = "") =>
    [base, other].some((side) => side.has(field) || within(side, field).length === 0) ||
    (/^\d+$/.test(next) && !linesUp(field));
  const widened = differingFields(base, other).map((leaf) => {
    const steps = leaf.split(".");
    return (
      steps.map((_, at) => steps.slice(0, at + 1).join(".")).find((field, at) => isWhole(field, steps[at + 1])) ?? leaf
    );
  });
  return unique(widened);
}

export function withFieldsOf(value: JsonObject, model: JsonObject, fields: readonly string[]): JsonObject {
  const differing = fields.filter((field) => !isSameJson(fieldIn(value, field), fieldIn(model, field)));
  const removed = differing.filter((field) => fieldIn(model, field) === undefined);
  // From the end, so that removing an entry of a list does not move the next one to remove.
  const inOrder = [...differing.filter((field) => !removed.includes(field)), ...removed.reverse()];
  return inOrder.reduce((edited, field) => withValueAt(edited, field.split("."), fieldIn(model, field)), value);
}

export function fieldIn(value: unknown, field: string): unknown {
  return valueAt(value, ...field.split("."));
}

export function isSameWithin(a: Digests, inA: string, b: Digests, inB: string): boolean {
  return isSameJson(within(a, inA), within(b, inB));
}

function within(digests: Digests, outer: string): string[] {
  return [...digests]
    .flatMap(([field, digest]) => (isWithin(field, outer) ? `${field.slice(outer.length)} ${digest}` : []))
    .sort();
}

function isWithin(field: string, outer: string): boolean {
  return `${field}.`.startsWith(`${outer}.`);
}

export function overlap(a: string, b: string): boolean {
  return isWithin(a, b) || isWithin(b, a);
}
