import type { CardSet, Dataset } from "../dataset/dataset.js";
import { addressOf, cardPath } from "../dataset/layout.js";
import { addRedirects, type RedirectMap } from "../dataset/redirects.js";
import { sideBySide } from "../dataset/upstream-conflicts.js";
import { openRecords } from "../dataset/upstream-record.js";
import { readWorkingTree } from "../dataset/working-tree.js";
import { differencesBetween } from "../games/game.js";
import { formatById, formats } from "../games/index.js";
import type { Task } from "../io/threads.js";
import { openParcel } from "../sources/card-batch.js";
import type { Arrival } from "../sources/source.js";
import { groupBy } from "../util/collections.js";
import { trackDisputes } from "./conflicts.js";
import { closeExports } from "./exports.js";
import { traceLineage } from "./imported-files.js";
import { takeIn, type Intake, type Outcome } from "./merge-card.js";
import { replacedRecordNotes, type LostField } from "./notes.js";
import { startFiling, type Slot } from "./placement.js";
import type { SetDelivery } from "./read-sources.js";
import { emptyReport, type ImportConflict, type ImportReport } from "./report.js";
import { planSetInfo } from "./set-info.js";

/** The text of files to write by their paths, in the order to write them. */
export interface SetPlan {
  files: Map<string, string>;
  records: [string, string][];
  changesRedirects: boolean;
  lost: LostField[];
  /** What it adds to the import's own. */
  report: ImportReport;
}

export const planning: Task<{ root: string; redirects: RedirectMap; restore: boolean }, SetDelivery, SetPlan> = {
  file: "import/plan.ts",
  name: "planning",
  start({ root, redirects, restore }) {
    const dataset = readWorkingTree(root, formats);
    return (delivery) => planSet(dataset, delivery, redirects, restore);
  },
};

/** Works out what importing into one set changes. It updates the redirects, and writes nothing. */
function planSet(dataset: Dataset, delivery: SetDelivery, redirects: RedirectMap, restore: boolean): SetPlan {
  const report = emptyReport();
  const set = { ...dataset.readSet(delivery.key), format: formatById(delivery.format) };
  const { format } = set;
  const arrivals = delivery.parcels.flatMap((it) => openParcel(it).filter(({ lang }) => it.languages.includes(lang)));
  const [filing, records] = [startFiling(dataset, set, redirects), openRecords(set)];
  const lineage = traceLineage(set, filing, records, redirects);
  const idOf = ({ card, lang }: Arrival) => {
    const upstream = format.upstreamId(card);
    return upstream === undefined ? undefined : `${lang} ${upstream}`;
  };
  const arriving = new Set(arrivals.flatMap((arrival) => idOf(arrival) ?? []));
  const disputes = trackDisputes(set, filing, records);
  const intake: Intake = {
    set,
    filing,
    records,
    lineage,
    disputes,
    restore,
    arriving,
    unfinished: new Set(),
    recorded: [],
  };
  const plan: SetPlan = {
    files: planSetInfo(set, arrivals, delivery.facts, report),
    records: [],
    changesRedirects: false,
    lost: [],
    report,
  };
  const quiet: Slot[] = [];
  const joined = new Map<string, string>();

  function fill(arrival: Arrival, { slot, card, inherited = [] }: Outcome & { kind: "taken" }): void {
    const path = cardPath(addressOf(slot.id), format.extension);
    const isNew = slot.card === undefined;
    // A file counts once, however many of the arriving cards add to it.
    if (card !== slot.card && !plan.files.has(path)) (isNew ? report.added : report.updated).push(slot.id);
    else quiet.push(slot);
    if (card === slot.card) return;
    plan.files.set(path, format.print(card));
    for (const { field, after } of isNew ? [] : format.compare(slot.card, card)) {
      if (after === undefined) plan.lost.push({ id: slot.id, field });
    }
    slot.card = card;
    if (arrival.isMalformed) slot.malformedText = format.print(card);
    if (!isNew) return;
    slot.origin = arrival.origin;
    if (inherited.length > 0) report.inherited.push({ id: slot.id, fields: inherited });
    if (slot.twin)
      report.notes.push(`${slot.twin} is a hand-typed twin of ${slot.id}. Run cardstock dedupe to merge them.`);
    if (redirects.delete(slot.id)) {
      report.notes.push(`${slot.id} is a card of its own upstream, so it is no longer redirected.`);
      plan.changesRedirects = true;
    }
    if (slot.joinedFrom !== undefined) {
      joined.set(slot.joinedFrom, slot.id);
      plan.changesRedirects = true;
    }
  }

  const seen = new Map<string | undefined, { arrival: Arrival; outcome: Outcome }>();
  for (const arrival of inOrder(intake, arrivals)) {
    const id = idOf(arrival);
    const earlier = seen.get(id);
    const outcome = earlier ? repeat(set, earlier, arrival) : takeIn(intake, arrival);
    if (id !== undefined && !earlier) seen.set(id, { arrival, outcome });
    if (outcome.kind === "taken") fill(arrival, outcome);
    if (outcome.kind === "deleted") report.deleted.push(outcome.id);
    if (outcome.kind === "refused") {
      report.conflicts.push(refusalOf(set, arrival, outcome, earlier?.arrival.origin ?? outcome.slot.origin));
    }
  }

  if (joined.size > 0) addRedirects(redirects, joined);
  const { exports } = delivery;
  const byLanguage = groupBy([...arrivals, ...exports], ({ lang }) => lang);
  const disputed = [...byLanguage].flatMap(([lang, [{ origin }]]) => disputes.close(lang, origin));
  const disputedIds = new Set(disputed.map(({ id }) => id));
  report.conflicts = report.conflicts.concat(disputed);
  report.notes.push(...replacedRecordNotes(set, intake.recorded, exports));
  report.read += arrivals.length;
  report.unchanged += quiet.filter((slot) => !disputedIds.has(slot.id)).length;
  closeExports(intake, exports, report);
  return { ...plan, records: records.changedFiles() };
}

/**
 * Cards on record go first, so that a new one inherits from siblings that are up to date. An imported card can have
 * only one name, so it takes its file before a hand-typed one can.
 */
function inOrder({ set: { format }, records }: Intake, arrivals: readonly Arrival[]): Arrival[] {
  const byRank = groupBy(arrivals, ({ card, lang }) => {
    const upstream = format.upstreamId(card);
    return upstream === undefined ? "typed" : records.of(lang).cards.has(upstream) ? "known" : "new";
  });
  return [...(byRank.get("known") ?? []), ...(byRank.get("new") ?? []), ...(byRank.get("typed") ?? [])];
}

/** For an upstream id that comes twice in one import. The first version counts. */
function repeat({ format }: CardSet, first: { arrival: Arrival; outcome: Outcome }, { card }: Arrival): Outcome {
  const { arrival, outcome } = first;
  if (outcome.kind !== "taken") return outcome;
  const { slot } = outcome;
  const fields = sideBySide(format, arrival.card, card, differencesBetween(format, arrival.card, card));
  return fields.length > 0 ? { kind: "refused", slot, fields } : { kind: "taken", slot, card: slot.card };
}

function refusalOf(
  { format }: CardSet,
  { origin }: Arrival,
  { slot, fields, obstacle }: Outcome & { kind: "refused" },
  first?: string,
): ImportConflict {
  const difference =
    first === undefined
      ? `It differs from the card in ${origin}.`
      : `It was written from ${first}, and ${origin} has another version of the card.`;
  const file = cardPath(addressOf(slot.id), format.extension);
  return { id: slot.id, file, source: origin, message: obstacle ?? difference, fields };
}
