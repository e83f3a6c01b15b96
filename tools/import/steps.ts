// The writes of an import, in an order that the next run can finish from any point.

import type { Dataset } from "../dataset/dataset.js";
import { cardPath, CARDS, printingId, variantId } from "../dataset/layout.js";
import { readDataset } from "../dataset/read-dataset.js";
import { recordChanges } from "../dataset/record.js";
import { addRedirects, redirectsChange, type RedirectMap } from "../dataset/redirects.js";
import { printSnapshot, snapshotName } from "../dataset/snapshot.js";
import type { RecordEntry } from "../dataset/types.generated.js";
import { games } from "../games/index.js";
import { withTexts } from "../io/file-tree.js";
import { fileMove, type Change } from "../io/write.js";
import type { SetImport } from "./group-sets.js";
import { inSet, stateOf } from "./held.js";
import type { Outcome, PlanContext, PrintingPlan } from "./outcome.js";
import { WAITING } from "./plan-cards.js";
import { nearestTo } from "./plan-printing.js";

/** Some files to change, or some redirects. An id that a card has again leads nowhere. */
export type Step = Change[] | Map<string, string | undefined>;

interface Planned {
  group: readonly SetImport[];
  plans: readonly PrintingPlan[];
  cards: CardChanges;
  /** To `links.json` and `set.json`. */
  bookkeeping: Change[];
  entries: ReadonlyMap<string, RecordEntry>;
}

/** The next record goes first, and becomes the record last. No file goes before its card and its redirect are written. */
export function stepsOf(context: PlanContext, { group, plans, cards, bookkeeping, entries }: Planned): Step[] {
  const sets = [...context.sets.values()];
  const writes = [...cards.writes, ...bookkeeping.filter(([, text]) => text !== undefined)];
  const removals = [...cards.removals, ...bookkeeping.filter(([, text]) => text === undefined)];
  const next =
    writes.length + removals.length > 0
      ? nextEntries(context, plans, entries, new Set(writes.map(([path]) => path)))
      : undefined;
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

export type CardChanges = ReturnType<typeof cardChanges>;

export function cardChanges({ game, redirects }: PlanContext, plans: readonly PrintingPlan[]) {
  const { files, identity } = game;
  const outcomes = plans.flatMap((plan) => plan.outcomes).filter(({ value }) => value);
  const live = new Set(outcomes.map(({ at }) => variantId(at)));
  const moves = plans
    .flatMap((plan) => [
      ...plan.outcomes.flatMap(({ at, from }) => from.map(({ file }) => ({ file, at }))),
      ...plan.retired.map((card) => ({ file: card.file, at: nearestTo(card, plan.outcomes)?.at })),
    ])
    .flatMap(({ file, at }) =>
      file && at && file.id !== variantId(at) ? { from: file.id, to: variantId(at), path: file.path } : [],
    );

  const written = new Map<Outcome, unknown>();
  const writes = outcomes.flatMap((outcome): Change[] => {
    const {
      home,
      at,
      value,
      from: [first],
    } = outcome;
    const file = outcome.from.find((it) => it.file?.id.toLowerCase() === variantId(at).toLowerCase())?.file;
    const isInPlace = file?.id === variantId(at);
    if (isInPlace && value === first?.value) return [];
    const card = identity.relocate(value, home, at);
    const text = files.print(card);
    if (isInPlace && (text === file.text || text === files.print(file.value))) return [];
    written.set(outcome, card);
    const path = cardPath(at, files.extension);
    return file && !isInPlace ? fileMove(file.path, path, text) : [[path, text]];
  });
  const taken = new Set([...live].map((id) => id.toLowerCase()));
  return {
    written,
    writes,
    moves,
    removals: moves.filter(({ from }) => !taken.has(from.toLowerCase())).map(({ path }): Change => [path, undefined]),
    redirects: new Map([
      // This is how the next import of a set finds its cards in other sets.
      ...outcomes
        .map(({ home, at }) => [variantId(home), variantId(at), home.set !== at.set] as const)
        .flatMap(([from, to, isAway]) =>
          isAway && !live.has(from) && redirects.get(from) !== to ? [[from, to] as const] : [],
        ),
      ...moves.map(({ from, to }) => [from, to] as const).filter(([from]) => !live.has(from)),
      ...[...live].filter((id) => redirects.has(id)).map((id) => [id, undefined] as const),
    ]),
  };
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
  for (const { outcomes, retired } of plans) {
    const to = outcomes[0] && printingId(outcomes[0].home, game);
    for (const { at } of [...outcomes.flatMap(({ from }) => from), ...retired])
      if (!next.has(variantId(at))) next.set(variantId(at), { to });
  }
  return next;
}
