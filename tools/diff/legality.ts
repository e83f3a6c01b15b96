import { readIndexes } from "../analysis/analyse.js";
import { deriveLegality, legalIn } from "../analysis/derived.js";
import { reprintFinder } from "../analysis/reprints.js";
import type { Dataset } from "../dataset/dataset.js";
import { doubtIn } from "../dataset/stored-file.js";
import { statusOn, type DerivedLegality } from "../games/pokemon/legality/status.js";
import type { LegalityChange, LegalityRules } from "../generated/dataset.js";
import { compareText, groupsBy, unique } from "../util/collections.js";
import { periodsOf } from "../util/days.js";
import { isSameJson } from "../util/json/value.js";

/** What an edit of `cards/legality.json` does to the cards of the new side. */
export interface LegalityComparison {
  /** Null on a side that has no such file. */
  asOf: Record<"before" | "after", string | null>;
  /** Each format's name, by its id. */
  names: Map<string, string>;
  changes: LegalityChange[];
  /** How many printings have another `legal_in`. */
  legalInChanges: number;
}

const STATUSES = [null, "legal", "banned"] as const;
const TRANSITIONS = STATUSES.map((before) =>
  STATUSES.map((after) => (before === after ? undefined : { before, after })),
);

/** Undefined if the edit reaches no bundle, or leaves the file unreadable. Only an edit makes it read every card. */
export async function compareLegality(base: Dataset, head: Dataset): Promise<LegalityComparison | undefined> {
  const [old, present] = [base.legality?.value, head.legality?.value];
  if (isSameJson(old, present) || (head.legality && doubtIn(head.legality))) return undefined;
  const asOf = { before: old?.asOf ?? null, after: present?.asOf ?? null };
  if (!old || !present) return { asOf, names: new Map(), changes: [], legalInChanges: 0 };

  const sets = await readIndexes(head);
  const groupOf = reprintFinder(sets);
  const applied = (rules: LegalityRules) => deriveLegality(rules, sets, groupOf, head);
  const [before, after] = [applied(old), applied(present)];
  const names = new Map([...before.formats, ...after.formats].map(([id, { name }]) => [id, name]));
  const changes = [...names.keys()].flatMap((format) => changesIn(format, before, after));
  const ids = [...after.printings.keys()];
  const legalInChanges = ids.filter((id) => !isSameJson(legalIn(before, id), legalIn(after, id))).length;
  return changes.length + legalInChanges > 0 || asOf.before !== asOf.after
    ? { asOf, names, changes, legalInChanges }
    : undefined;
}

function changesIn(format: string, before: DerivedLegality, after: DerivedLegality): LegalityChange[] {
  const periods = [...after.printings.values()].flatMap(({ id, rows }) => {
    const oldRows = before.printings.get(id)?.rows ?? [];
    const days = [...oldRows, ...rows].flatMap(({ from_date, until_date }) => [from_date, until_date ?? from_date]);
    const place = (day: string, some: typeof rows) => STATUSES.indexOf(statusOn(day, format, some) ?? null);
    const differing = periodsOf(days, (day) => TRANSITIONS[place(day, oldRows)]?.[place(day, rows)]);
    return differing.map(({ value, from, until }) => ({ id, change: { format, from, until, ...value } }));
  });
  return groupsBy(periods, ({ change }) => JSON.stringify(change))
    .map((alike) => ({ ...alike[0].change, printings: unique(alike.map(({ id }) => id)).sort(compareText) }))
    .sort((a, b) => compareText(a.from, b.from));
}
