import { cardPath, variantId, type Address } from "../dataset/layout.js";
import { differencesBetween } from "../dataset/stored-game.js";
import { fieldsInConflict, sideBySide, WHOLE_CARD } from "../dataset/upstream-conflicts.js";
import type { Game } from "../games/game.js";
import type { RepeatedCard } from "../sources/replace-snapshots.js";
import { groupBy, unique } from "../util/collections.js";
import { count, listOf, quote } from "../util/wording.js";
import type { CardChanges } from "./card-changes.js";
import type { PlanContext, PrintingPlan } from "./outcome.js";
import { emptyReport, type ImportReport } from "./report.js";

export interface RemovedField {
  at: Address;
  field: string;
}

export function reportOn({ game, isAsked }: PlanContext, plans: PrintingPlan[], { written, moves }: CardChanges) {
  const removed: RemovedField[] = [];
  const report: ImportReport = { ...emptyReport(), moved: moves.map(({ from, to }) => ({ from, to })) };
  for (const outcome of plans.flatMap(({ outcomes }) => outcomes)) {
    const { home, at, value, entry, from, generated, inherited = [], refusal } = outcome;
    const [id, card, origin] = [variantId(at), written.get(outcome), generated?.origin ?? entry.origin];
    const before = from.find(({ file }) => file?.id === id)?.file;
    if (card && from.every(({ file }) => !file)) report.added.push(id);
    if (card && before) report.updated.push(id);
    if (inherited.length > 0) report.inherited.push({ id, fields: inherited });
    const staysOfficial = origin === "official" && from[0]?.entry.origin === origin;
    for (const { field, after } of card && before && staysOfficial ? game.files.compare(before.value, card) : [])
      if (after === undefined) removed.push({ at, field });
    // The set's other sources and languages are merged too, but what has not changed in them is no news.
    if (!card && origin && !isAsked({ origin, ...home })) continue;

    const recorded = Object.entries(entry.conflicts ?? {}).flatMap(([field, theirs]) =>
      value ? fieldsInConflict(game, { at, home, field, theirs }, home, value) : [],
    );
    const message =
      WHOLE_CARD in (entry.conflicts ?? {})
        ? "It was not made by an import, and differs from the sources' card."
        : "It was corrected here, and upstream has changed the same field.";
    const conflict =
      refusal ?? (recorded.length > 0 ? { message, fields: recorded, recorded: true as const } : undefined);
    const source = origin === "official" ? "the official export" : "the community sources";
    if (conflict) report.conflicts.push({ id, file: cardPath(at, game.files.extension), source, ...conflict });
    if (outcome.isDropped && value) report.dropped.push(id);
    if (generated && !value && !refusal) report.deleted.push(id);
    report.read += Number(generated !== undefined);
    report.unchanged += Number(generated !== undefined && value !== undefined && !card && !conflict);
  }
  return { report, removed };
}

export function reportOnRepeat(game: Game, { origins, versions, ...at }: RepeatedCard): Partial<ImportReport> {
  const [[first = "", source = ""], [ours, theirs]] = [origins, versions.map((it) => game.files.parse(it).value)];
  const fields = sideBySide(game, ours, theirs, differencesBetween(game, ours, theirs));
  if (fields.length === 0) return { read: 1, unchanged: 1 };
  const message = `It was written from ${first}, and ${source} has another version of the card.`;
  return {
    read: 1,
    conflicts: [{ id: variantId(at), file: cardPath(at, game.files.extension), source, message, fields }],
  };
}

/** Fewer are a source's ordinary corrections. */
const MANY = 3;

/** Someone may have added the field to a copy of an export, and imported that. */
export function removalNotes(removed: readonly RemovedField[]): string[] {
  return [...groupBy(removed, ({ field }) => field)]
    .filter(([, cards]) => cards.length >= MANY)
    .map(([field, cards]) => {
      const sets = listOf(unique(cards.map(({ at }) => `${at.set}/${at.lang}`)), "and", 4);
      return `The import removes ${quote(field)} from ${count(cards.length, "card")} in ${sets}, because the source now lacks it. If that was someone's work, bring those files back with git restore: it then counts as a correction.`;
    });
}
