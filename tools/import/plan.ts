import { groupBy } from "../dataset/collections.js";
import type { CardSet, Dataset } from "../dataset/dataset.js";
import { differingFields } from "../dataset/fields.js";
import { isImported, type Arrival, type Format, type Merged } from "../dataset/format.js";
import { fieldsOf, printJson } from "../dataset/json/value.js";
import { addressOf, cardPath, setInfoPath } from "../dataset/layout.js";
import type { RedirectMap } from "../dataset/redirects.js";
import type { SetInfo } from "../dataset/types.generated.js";
import { digestsOf, openRecords, type Digests } from "../dataset/upstream-record.js";
import { startFiling, type Slot } from "./filing.js";
import { reconcile } from "./reconcile.js";
import type { FieldConflict, ImportConflict, ImportReport } from "./report.js";
import { addFacts, newDeclarations } from "./set-info.js";

/** All that arrives for one set. */
export interface SetDelivery {
  key: string;
  format: Format;
  arrivals: Arrival[];
  facts: Partial<SetInfo>[];
}

/** The text of the files to write by their paths, in the order to write them. */
export type Writes = Map<string, string>;

/** Works out what importing into one set changes, and adds that to the report. It writes nothing. */
export function planSet(dataset: Dataset, delivery: SetDelivery, redirects: RedirectMap, report: ImportReport): Writes {
  const set = { ...dataset.readSet(delivery.key), format: delivery.format };
  const { format, key } = set;
  const writes = planSetInfo(set, delivery, report);
  const slotFor = startFiling(dataset, set, redirects);
  const records = openRecords(set);

  for (const arrival of importedFirst(delivery)) {
    const { card, lang } = arrival;
    const slot = slotFor(arrival);
    const { upstream } = format.identify(card, key);
    const isNew = slot.card === undefined;
    const merged = mergeInto(slot, arrival, set);
    if (merged.differences) {
      // The record stays as it is too: it must describe the version that the file was made from.
      const before = upstream === undefined ? undefined : records.get(lang, upstream);
      report.conflicts.push(conflictOf(format, slot, arrival, merged.differences, before));
      continue;
    }

    const isChanged = merged.card !== slot.card;
    const path = cardPath(addressOf(slot.id), format.extension);
    // A file counts once, however many of the arriving cards add to it.
    if (isChanged && !writes.has(path)) (isNew ? report.added : report.updated).push(slot.id);
    else report.unchanged++;
    if (isChanged) writes.set(path, format.print(merged.card));
    slot.card = merged.card;
    if (isNew) slot.origin = arrival.origin;
    if (arrival.isMalformed) slot.malformedText = format.print(card);
    if (isNew && slot.twin) {
      report.notes.push(`${slot.twin} is a hand-typed twin of ${slot.id}. Run cardstock dedupe to merge them.`);
    }

    if (upstream !== undefined) records.set(lang, upstream, digestsOf(format.fields(card)));
  }
  return new Map([...writes, ...records.changedFiles()]);
}

/** Where either side is malformed, only their texts can be compared. */
function mergeInto(slot: Slot, { card, isMalformed }: Arrival, { format, key }: CardSet): Merged<unknown> {
  if (isMalformed && slot.malformedText === format.print(card)) return { card: slot.card };
  if (slot.obstacle) return { differences: [] };
  if (slot.card === undefined) return { card };
  return isMalformed || slot.malformedText !== undefined
    ? { differences: [] }
    : reconcile(format, key, slot.card, card);
}

/** An imported card can have only one name, so it takes its file before a hand-typed one can. */
function importedFirst({ key, format, arrivals }: SetDelivery): Arrival[] {
  const byOrigin = groupBy(arrivals, ({ card }) => isImported(format, card, key));
  return [...(byOrigin.get(true) ?? []), ...(byOrigin.get(false) ?? [])];
}

function planSetInfo(set: CardSet, { format, arrivals, facts }: SetDelivery, report: ImportReport): Writes {
  const before = set.infoFile?.value ?? { format: format.id };
  const described = format.describeSet?.(arrivals.map(({ card }) => card)) ?? {};
  const after = [...facts, described].reduce<SetInfo>(addFacts, before);
  for (const declaration of newDeclarations(before, after)) report.declared.push({ set: set.key, ...declaration });
  const isSame = set.infoFile && differingFields(fieldsOf({ ...before }), fieldsOf({ ...after })).length === 0;
  return new Map(isSame ? [] : [[setInfoPath(set.key), printJson(after)]]);
}

function conflictOf(format: Format, slot: Slot, arrival: Arrival, paths: string[], before?: Digests): ImportConflict {
  const base = { id: slot.id, file: cardPath(addressOf(slot.id), format.extension), source: arrival.origin };
  if (slot.obstacle) return { ...base, message: slot.obstacle, fields: [] };
  const [ours, theirs] = [format.fields(slot.card), format.fields(arrival.card)];
  const [oursNow, theirsNow] = [digestsOf(ours), digestsOf(theirs)];
  const fields = paths.map((field): FieldConflict => {
    const values = { field, ours: ours.get(field) ?? null, theirs: theirs.get(field) ?? null };
    if (!before || slot.origin !== undefined) return values;
    const isAsBefore = (digests: Digests) => digests.get(field) === before.get(field);
    return { ...values, changed: isAsBefore(theirsNow) ? "here" : isAsBefore(oursNow) ? "upstream" : "both" };
  });
  const message =
    slot.origin === undefined
      ? `It differs from the card in ${arrival.origin}.`
      : `It was written from ${slot.origin}, and ${arrival.origin} has another version of the card.`;
  return { ...base, message, fields };
}
