import type { CardSet } from "../dataset/dataset.js";
import type { Arrival } from "../dataset/delivery.js";
import { differencesBetween, isImported, type Merged } from "../dataset/format.js";
import { addressOf, variantId, type Address } from "../dataset/layout.js";
import { sideBySide, WHOLE_CARD, type FieldConflict } from "../dataset/upstream-conflicts.js";
import { digestsOf, type Records } from "../dataset/upstream-record.js";
import type { Disputes } from "./disputes.js";
import { asFiledIn, type Filing, type Slot } from "./filing.js";
import { inherit } from "./inherit.js";
import type { Lineage } from "./lineage.js";
import { reconcile } from "./reconcile.js";
import { isSame } from "./three-way.js";
import { update } from "./update.js";

export interface Intake {
  set: CardSet;
  filing: Filing;
  records: Records;
  lineage: Lineage;
  disputes: Disputes;
  restore: boolean;
}

/** What becomes of an arriving card. */
export type Outcome =
  /** `card` is the slot's own if the file stays as it is. */
  | { kind: "taken"; slot: Slot; card: unknown; inherited?: string[] }
  | { kind: "refused"; slot: Slot; fields: FieldConflict[] }
  | { kind: "deleted"; id: string };

/** Decides on a card, and notes in the records what upstream has said of it. */
export function takeIn(intake: Intake, sent: Arrival): Outcome {
  const { set, filing, records, lineage, disputes } = intake;
  const { format, key } = set;
  const here = relocated(intake, sent, { ...sent, set: key });
  const { upstream } = format.identify(sent.card, key);
  if (upstream === undefined) return compare(set, filing.slotFor(here, false), here);

  const said = records.of(sent.lang);
  const base = said.cards.get(upstream);
  const hasFile = filing.existing(here) !== undefined;
  if (base && !hasFile && !intake.restore) return { kind: "deleted", id: variantId(here) };
  const newHome = hasFile ? undefined : lineage.newHomeOf(here);
  const arrival = newHome ? relocated(intake, here, newHome) : here;
  const slot = filing.slotFor(arrival, base !== undefined);
  if (newHome) slot.joinedFrom = variantId(here);

  const digests = digestsOf(format.fields(sent.card));
  const take = (card: unknown, disputed: readonly string[], inherited?: string[]): Outcome => {
    if (!base || !isSame(base, digests)) said.hash = undefined;
    said.cards.set(upstream, digests);
    disputes.record(sent, disputed);
    return { kind: "taken", slot, card, inherited };
  };
  const isHeldImported = slot.card !== undefined && isImported(format, slot.card, key);
  if (base && isHeldImported && format.fitsPath(slot.card, addressOf(slot.id))) {
    const { card, disputed } = update(format, base, slot.card, sent.card, disputes.openIn(sent));
    return take(card, disputed);
  }

  const siblings = lineage.siblingsOf(here).flatMap((it) => {
    const [{ id, card }, its] = [it.slot, records.of(it.address.lang).cards.get(it.upstream)];
    return its && it.slot !== slot ? { id, card, base: its, disputed: disputes.openIn(it.address) } : [];
  });
  const heir = inherit(set, arrival.card, arrival.lang, siblings);
  if (slot.card === undefined && !slot.obstacle) return take(heir.card, heir.disputed, heir.fields);
  // A run that was cut short has written the card, but not the record.
  if (isHeldImported && differencesBetween(format, slot.card, heir.card).length === 0)
    return take(slot.card, heir.disputed);

  // A card that was typed from the print has the corrections, or perhaps upstream's own mistakes.
  const outcome = compare(set, slot, arrival);
  const corrected = outcome.kind === "taken" ? outcome : compare(set, slot, { ...arrival, card: heir.card });
  if (corrected.kind === "taken") return take(corrected.card, []);
  const isSameVariant =
    !slot.obstacle && format.identify(slot.card, key).variant === format.identify(arrival.card, key).variant;
  if (!isSameVariant || slot.origin !== undefined || newHome) return outcome;
  said.hash = undefined;
  disputes.record(sent, [WHOLE_CARD]);
  return { kind: "taken", slot, card: slot.card };
}

function relocated({ set: { format } }: Intake, arrival: Arrival, { set, lang, name }: Address): Arrival {
  const card = arrival.isMalformed
    ? arrival.card
    : format.authoring.relocate(arrival.card, arrival, { set, lang, name });
  return { ...arrival, set, lang, name, card };
}

/** For a file and a card that have no common past to go by. */
function compare(set: CardSet, slot: Slot, arrival: Arrival): Outcome {
  const arriving = asFiledIn(set.format, arrival, slot);
  const { card, differences } = mergeInto(set, slot, arriving, arrival.isMalformed);
  if (!differences) return { kind: "taken", slot, card };
  return {
    kind: "refused",
    slot,
    fields: slot.obstacle ? [] : sideBySide(set.format, slot.card, arriving, differences),
  };
}

/** Where either side is malformed, only their texts can be compared. */
function mergeInto({ format, key }: CardSet, slot: Slot, card: unknown, isMalformed = false): Merged<unknown> {
  if (isMalformed && slot.malformedText === format.print(card)) return { card: slot.card };
  if (slot.obstacle) return { differences: [] };
  if (slot.card === undefined) return { card };
  return isMalformed || slot.malformedText !== undefined
    ? { differences: [] }
    : reconcile(format, key, slot.card, card);
}
