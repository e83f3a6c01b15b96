// The writes of an import, in an order that the next run can finish from any point.

import type { Dataset } from "../dataset/dataset.js";
import { CARDS, printingId, variantId } from "../dataset/layout.js";
import { readDataset } from "../dataset/read-dataset.js";
import { recordChanges } from "../dataset/record.js";
import { addRedirects, redirectsChange, type RedirectMap } from "../dataset/redirects.js";
import { printSnapshot, snapshotName } from "../dataset/snapshot.js";
import type { RecordEntry } from "../generated/dataset.js";
import { games } from "../games/index.js";
import { withTexts } from "../io/file-tree.js";
import type { Change } from "../io/write.js";
import type { CardChanges } from "./card-changes.js";
import type { SetImport } from "./group-sets.js";
import { inSet, stateOf } from "./held.js";
import { heldIn, type PlanContext, type PrintingPlan } from "./outcome.js";
import { WAITING } from "./plan-cards.js";

/** Some files to change, or some redirects. An id that a card has again leads nowhere. */
export type Step = Change[] | Map<string, string | undefined>;

interface Planned {
  group: readonly SetImport[];
  plans: readonly PrintingPlan[];
  cards: CardChanges;
  /** To `links.json` and `set.json`. */
  bookkeeping: Change[];
  entries: ReadonlyMap<string, RecordEntry>;
  /** Whether the sets' folders will appear whole, so that they need no next record. */
  areNew: boolean;
}

/** The next record goes first, and becomes the record last. No file goes before its card and its redirect are written. */
export function stepsOf(context: PlanContext, { group, plans, cards, bookkeeping, entries, areNew }: Planned): Step[] {
  const sets = [...context.sets.values()];
  const writes = [...cards.writes, ...bookkeeping.filter(([, text]) => text !== undefined)];
  const removals = [...cards.removals, ...bookkeeping.filter(([, text]) => text === undefined)];
  const needsNext = !areNew && writes.length + removals.length > 0;
  const next = needsNext && nextEntries(context, plans, entries, new Set(writes.map(([path]) => path)));
  const opening = sets.map((set) =>
    next ? recordChanges(set, inSet(set, context.held.entries), inSet(set, next)) : [],
  );
  const snapshots = new Map(
    group.flatMap(({ key, snapshots: all }) =>
      all.map((it) => [`${CARDS}/${key}/${snapshotName(it.head)}`, printSnapshot(it)]),
    ),
  );
  const stored = new Map(sets.flatMap((set) => set.snapshotFiles()).map(({ path, text }) => [path, text]));
  return [
    [
      ...opening.flat(),
      ...[...snapshots].filter(([path, text]) => stored.get(path) !== text),
      ...[...stored.keys()].filter((path) => !snapshots.has(path)).map((path): Change => [path, undefined]),
    ],
    writes,
    cards.redirects,
    removals,
    sets.flatMap((set, at) => recordChanges(set, inSet(set, entries), undefined, opening[at])),
  ];
}

/** It keeps `redirects` up to date. */
export function changesOf(step: Step, redirects: RedirectMap): Change[] {
  if (!(step instanceof Map)) return step;
  addRedirects(redirects, new Map([...step].flatMap(([from, to]) => (to === undefined ? [] : [[from, to]]))));
  for (const [from, to] of step) if (to === undefined || from.includes(WAITING)) redirects.delete(from);
  return step.size > 0 ? [redirectsChange(redirects)] : [];
}

export function datasetAfter({ root, files }: Dataset, steps: readonly Step[]): Dataset {
  const changes = steps.flatMap((step) => (step instanceof Map ? [] : step));
  const texts = changes.flatMap(([path, text, from]) => [
    ...(from ? [[from, undefined] as const] : []),
    [path, text] as const,
  ]);
  return readDataset(root, withTexts(files, new Map(texts)), games);
}

/** The record to come, with what a run that is cut short needs to tell the files that it wrote from people's work. */
function nextEntries(
  { game, held, sets, homeOf }: PlanContext,
  plans: readonly PrintingPlan[],
  entries: ReadonlyMap<string, RecordEntry>,
  paths: ReadonlySet<string>,
) {
  const next = new Map(entries);
  for (const [key, entry] of entries) {
    const isWritten = paths.has(`${CARDS}/${key.replace(/\/(printings|variants) .*/s, "/links")}.json`);
    if (isWritten && held.entries.get(key)?.base === undefined)
      next.set(key, { ...entry, unwritten: stateOf(held.values.get(key)) });
  }
  for (const key of [...sets.keys()].filter((it) => homeOf(it) !== it)) next.set(`${key}/set`, { to: homeOf(key) });
  for (const plan of plans) {
    const to = plan.outcomes[0] && printingId(plan.outcomes[0].home, game);
    for (const { at } of heldIn(plan)) if (!next.has(variantId(at))) next.set(variantId(at), { to });
  }
  return next;
}
