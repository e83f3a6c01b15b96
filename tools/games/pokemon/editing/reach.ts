import { isDeepStrictEqual } from "node:util";
import type { Fields } from "../../../util/json/fields.js";
import { listAt, textAt, valueAt, type FieldPath } from "../../../util/json/value.js";
import type { Reach } from "../../editing.js";
import type { RawCard } from "../card.js";
import { placeOf, type Place } from "../fields.js";

const REACHES: Record<Place, Reach> = { value: "printing", word: "language", finish: "file" };

export function reachOf(path: FieldPath): Reach {
  return path[0] === "lang" ? "file" : REACHES[placeOf(path)];
}

export function counterpart(path: FieldPath, card: RawCard, sibling: RawCard): FieldPath | undefined {
  const there = inSameEntry(path, card, sibling);
  const isPlainItem = /^\d+$/.test(String(path.at(-1))) && path.slice(0, -1).join(".") !== "text";
  if (!there || !isPlainItem) return there;
  // The third tag or energy of one list need not be the third of another.
  return isDeepStrictEqual(valueAt(card, ...path.slice(0, -1)), valueAt(sibling, ...there.slice(0, -1)))
    ? there
    : undefined;
}

/** The second attack is the second attack, even where one card lacks an effect above it. */
function inSameEntry(path: FieldPath, card: RawCard, sibling: RawCard): FieldPath | undefined {
  const [key, index, ...rest] = path;
  if (key !== "text" || index === undefined) return path;
  const kindsOf = (it: RawCard) => listAt(it, "text").map((entry) => textAt(entry, "kind"));
  const [ours, theirs] = [kindsOf(card), kindsOf(sibling)];
  if (valueAt(card, key, index) === undefined) return ours.join() === theirs.join() ? path : undefined;
  const placesIn = (kinds: unknown[]) => kinds.flatMap((kind, at) => (kind === ours[Number(index)] ? at : []));
  const [here, there] = [placesIn(ours), placesIn(theirs)];
  const at = here.length === there.length ? there[here.indexOf(Number(index))] : undefined;
  return at === undefined ? undefined : [key, at, ...rest];
}

const ENTRY_FIELDS = ["kind", "name", "text", "cost", "damage.amount", "damage.suffix"];

type TextEntryFields = Record<"kind" | "label", unknown> & { body: string[] };

/** Entries of one kind can also trade places or be replaced, which only their content shows. */
export function linesUp(list: string, before: Fields, after: Fields): boolean {
  if (list !== "text") return false;
  const [old, present] = [entriesIn(before), entriesIn(after)];
  function isAnother({ label, body }: TextEntryFields, was: TextEntryFields): boolean {
    if (label === was.label) return false;
    const changes = body.filter((part, at) => part !== was.body[at]).length;
    const hasMoved = old.some((it) => it.label === label || (changes > 0 && isDeepStrictEqual(it.body, body)));
    // A new name with one other change is still a correction or a translation.
    return hasMoved || changes > 1;
  }
  return (
    old.length === present.length &&
    present.every((entry, at) => entry.kind === old[at]?.kind && !isAnother(entry, old[at] ?? entry))
  );
}

function entriesIn(fields: Fields): TextEntryFields[] {
  const indexes = new Set([...fields.keys()].flatMap((path) => /^text\.(\d+)/.exec(path)?.[1] ?? []));
  return Array.from({ length: indexes.size }, (_, at) => {
    const [kind, name, text, cost, ...damage] = ENTRY_FIELDS.map((field) => fields.get(`text.${at}.${field}`));
    return { kind, label: name ?? text, body: [text, cost, damage].map((part) => JSON.stringify([part])) };
  });
}
