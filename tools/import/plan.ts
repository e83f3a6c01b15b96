import type { CardSet, Dataset } from "../dataset/dataset.js";
import { differingFields } from "../dataset/fields.js";
import { differencesBetween, type Arrival, type Format } from "../dataset/format.js";
import { fieldsOf, printJson } from "../dataset/json/value.js";
import { addressOf, cardPath, setInfoPath, upstreamPath } from "../dataset/layout.js";
import type { RedirectMap } from "../dataset/redirects.js";
import type { SetInfo } from "../dataset/types.generated.js";
import { startFiling, type Slot } from "./filing.js";
import { reconcile } from "./reconcile.js";
import type { FieldConflict, ImportConflict, ImportReport } from "./report.js";
import { addFacts, newDeclarations } from "./set-info.js";
import { digestsOf, printRecord, readRecord, type Digests, type Said } from "./upstream-record.js";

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
  const said = new Map([...set.upstream].map(([lang, file]) => [lang, readRecord(file.value)]));
  const recordsToWrite = new Map<string, Said>();

  for (const arrival of importedFirst(delivery)) {
    const { card, lang } = arrival;
    const slot = slotFor(arrival);
    const { upstream } = format.identify(card, key);
    const record = said.get(lang) ?? readRecord(undefined);
    const before = upstream === undefined ? undefined : record.get(upstream);
    const isNew = slot.card === undefined;
    const merged = slot.obstacle ? { differences: [] } : isNew ? { card } : reconcile(format, key, slot.card, card);
    if (merged.differences) {
      // The record stays as it is too: it must describe the version that the file was made from.
      report.conflicts.push(conflictOf(format, slot, arrival, merged.differences, before));
      continue;
    }

    if (isNew || differencesBetween(format, slot.card, merged.card).length > 0) {
      if (slot.origin === undefined) (isNew ? report.added : report.updated).push(slot.id);
      if (isNew) slot.origin = arrival.origin;
      slot.card = merged.card;
      writes.set(cardPath(addressOf(slot.id), format.extension), format.print(merged.card));
    } else report.unchanged++;

    if (upstream === undefined) continue;
    const now = digestsOf(format.fields(card));
    if (before && differingFields(before, now).length === 0) continue;
    said.set(lang, record.set(upstream, now));
    recordsToWrite.set(lang, record);
  }

  for (const [lang, record] of recordsToWrite) {
    writes.set(upstreamPath(key, lang), printRecord(record, set.upstream.get(lang)?.value));
  }
  return writes;
}

/** An imported card can have only one name, so it takes its file before a hand-typed one can. */
function importedFirst({ key, format, arrivals }: SetDelivery): Arrival[] {
  const isImported = ({ card }: Arrival) => format.identify(card, key).upstream !== undefined;
  return [...arrivals.filter(isImported), ...arrivals.filter((arrival) => !isImported(arrival))];
}

function planSetInfo(set: CardSet, { format, arrivals, facts }: SetDelivery, report: ImportReport): Writes {
  const before = set.infoFile?.value ?? { format: format.id };
  const after = [...facts, format.describeSet(arrivals.map(({ card }) => card))].reduce<SetInfo>(addFacts, before);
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
