import type { CardSet } from "../dataset/dataset.js";
import { addressOf, variantId, type Address } from "../dataset/layout.js";
import { sideBySide, WHOLE_CARD, type FieldConflict } from "../dataset/upstream-conflicts.js";
import type { Digests, Records } from "../dataset/upstream-record.js";
import { isImported, type Merged } from "../games/game.js";
import type { Arrival } from "../sources/source.js";
import type { Disputes } from "./conflicts.js";
import type { Descendant, Lineage } from "./imported-files.js";
import { inherit } from "./inherit.js";
import { asFiledIn, relocated, type Filing, type Slot } from "./placement.js";
import { reconcile } from "./reconcile.js";
import { isSame, versionOf, type Version } from "./three-way.js";
import { update } from "./update.js";

export interface Intake {
  set: CardSet;
  filing: Filing;
  records: Records;
  lineage: Lineage;
  disputes: Disputes;
  restore: boolean;
  /** The upstream ids of all that arrives, each after its language and a space. */
  arriving: ReadonlySet<string>;
  /** The languages in which a card did not get on record, so that only its export can offer it again. */
  unfinished: Set<string>;
  /** The cards that have changed what the records say. */
  recorded: Arrival[];
}

/** What becomes of an arriving card. */
export type Outcome =
  /** `card` is the slot's own if the file stays as it is. */
  | { kind: "taken"; slot: Slot; card: unknown; disputed?: string[]; inherited?: string[] }
  /** With `obstacle`, the file may not be compared at all. */
  | { kind: "refused"; slot: Slot; fields: FieldConflict[]; obstacle?: string }
  /** The same card, but with no common past to merge by. It is left for `settle`. */
  | { kind: "undecided"; slot: Slot }
  | { kind: "deleted"; id: string };

/** Decides on a card, and notes in the records what upstream has said of it. */
export function takeIn(intake: Intake, sent: Arrival): Outcome {
  const { set, filing, records, disputes, unfinished } = intake;
  const { format, key } = set;
  const here = relocated(format, sent, { ...sent, set: key });
  const upstream = format.upstreamId(sent.card);
  if (upstream === undefined) {
    const outcome = compare(set, filing.slotFor(here, false), here);
    if (outcome.kind === "refused") unfinished.add(sent.lang);
    return outcome;
  }

  const said = records.of(sent.lang);
  const base = said.cards.get(upstream);
  const { digests } = versionOf(format, sent.card);
  const outcome = decide(intake, { ...sent, digests }, here, base);
  if (outcome.kind === "refused" || outcome.kind === "undecided") unfinished.add(sent.lang);
  const isNews = !base || !isSame(base, digests);
  // Its file may come back, as by git revert, and then still has to take the change.
  if (outcome.kind === "deleted" && isNews) unfinished.add(sent.lang);
  if (outcome.kind === "undecided") disputes.record(sent, [WHOLE_CARD]);
  if (outcome.kind === "taken") {
    if (isNews) {
      said.matchesHash = false;
      intake.recorded.push(sent);
    }
    said.cards.set(upstream, digests);
    disputes.record(sent, outcome.disputed ?? []);
  }
  return outcome;
}

/** `here` is the card as the set has it under its present key. */
function decide(intake: Intake, sent: Arrival & Version, here: Arrival, base: Digests | undefined): Outcome {
  const { set, filing, lineage, disputes } = intake;
  const { format } = set;
  const existing = filing.existing(here);
  if (base && !existing && !intake.restore) return { kind: "deleted", id: variantId(here) };
  const home = base && existing ? undefined : lineage.newHomeOf(here);
  // A run that was cut short may have put it there, but not on record.
  const isThere = home && existing?.id === variantId(home) && existing.card && isImported(format, existing.card);
  const newHome = !existing || isThere ? home : undefined;
  const arrival = newHome ? relocated(format, here, newHome) : here;
  const slot = filing.slotFor(arrival, base !== undefined);
  if (newHome) slot.joinedFrom = variantId(here);

  const isSound =
    slot.card !== undefined && isImported(format, slot.card) && format.fitsPath(slot.card, addressOf(slot.id));
  if (base && isSound) return { kind: "taken", slot, ...update(format, base, slot.card, sent, disputes.openIn(sent)) };
  const tenant = isSound ? lineage.at(slot) : undefined;
  return tenant ? succeed(intake, sent, tenant) : introduce(intake, here, arrival, slot);
}

/** For a new id whose file is a card that was moved there. Upstream may have made the same move. */
function succeed(
  { set: { format }, records, disputes, arriving }: Intake,
  sent: Arrival & Version,
  tenant: Descendant,
): Outcome {
  const { slot, upstream, address } = tenant;
  const said = records.of(address.lang);
  const base = said.cards.get(upstream);
  if (!base || arriving.has(`${address.lang} ${upstream}`) || format.titleOf(slot.card) !== format.titleOf(sent.card)) {
    const obstacle = `It was moved here from ${variantId(address)}, and upstream now has a card of its own under this id.`;
    return { kind: "refused", slot, fields: [], obstacle };
  }
  const disputed = disputes.openIn(address);
  disputes.record({ ...sent, ...address }, []);
  said.cards.delete(upstream);
  return { kind: "taken", slot, ...update(format, base, slot.card, sent, disputed) };
}

/** For a card that the records cannot tie to a file. */
function introduce({ set, records, lineage, disputes }: Intake, here: Address, arrival: Arrival, slot: Slot): Outcome {
  const { format, key } = set;
  const siblings = lineage.siblingsOf(here).flatMap(({ slot: { id, card }, upstream, address }) => {
    const base = records.of(address.lang).cards.get(upstream);
    return base ? { id, card, base, disputed: disputes.openIn(address) } : [];
  });
  const heir = inherit(set, arrival.card, arrival.lang, siblings);
  if (slot.card === undefined && !slot.obstacle) return { kind: "taken", slot, ...heir };

  // The file may have the corrections too: typed from the print, or written by a run that was cut short.
  const plain = compare(set, slot, arrival);
  if (plain.kind === "taken" || slot.obstacle) return plain;
  const corrected = compare(set, slot, { ...arrival, card: heir.card });
  if (corrected.kind === "taken") return { ...corrected, disputed: heir.disputed };
  const variantOf = (card: unknown) => format.identify(card, key).variant;
  const isSameVariant = variantOf(slot.card) === variantOf(asFiledIn(format, arrival, slot));
  return isSameVariant && slot.origin === undefined && !slot.joinedFrom ? { kind: "undecided", slot } : plain;
}

/** For a file and a card that have no common past to go by. */
function compare(set: CardSet, slot: Slot, arrival: Arrival): Outcome {
  const arriving = asFiledIn(set.format, arrival, slot);
  const { card, differences } = mergeInto(set, slot, arriving, arrival.isMalformed);
  if (!differences) return { kind: "taken", slot, card };
  const { obstacle } = slot;
  return {
    kind: "refused",
    slot,
    obstacle,
    fields: obstacle ? [] : sideBySide(set.format, slot.card, arriving, differences),
  };
}

/** Where either side is malformed, only their texts can be compared. */
function mergeInto({ format }: CardSet, slot: Slot, card: unknown, isMalformed = false): Merged<unknown> {
  if (isMalformed && slot.malformedText === format.print(card)) return { card: slot.card };
  if (slot.obstacle) return { differences: [] };
  if (slot.card === undefined) return { card };
  return isMalformed || slot.malformedText !== undefined ? { differences: [] } : reconcile(format, slot.card, card);
}
