import { isDistinct, type CardFile, type CardSet, type Dataset } from "../dataset/dataset.js";
import { addressOf, addressOfPath, cardPath, variantId, type Address } from "../dataset/layout.js";
import { redirectOf, type RedirectMap } from "../dataset/redirects.js";
import { doubtIn } from "../dataset/stored-file.js";
import { isOnRecord } from "../dataset/upstream-record.js";
import { isImported, type Format } from "../games/game.js";
import type { Arrival } from "../sources/source.js";
import { addTo } from "../util/collections.js";
import { keyOfFields } from "../util/json/fields.js";
import { cached, cachedLast } from "../util/memo.js";
import { reconcile } from "./reconcile.js";

/** A card file, as it will be once the import is written. */
export interface Slot {
  id: string;
  /** Undefined for a file that is new, or that cannot be read. */
  card: unknown;
  /** The file's text, where `card` cannot tell what it holds. */
  malformedText?: string;
  /** Why nothing may be written here, whatever card arrives. */
  obstacle?: string;
  /** The source that it was made from, if that was in this import. */
  origin?: string;
  /** For a new imported card, the id of a hand-typed twin under another name. */
  twin?: string;
  /** For a new card that joins a printing that was moved, the id that it would have had. */
  joinedFrom?: string;
}

export interface Filing {
  /** The file that has an id of this set, or else the one that it was moved or merged into, which may be in another. */
  existing(address: Address): Slot | undefined;
  /** The file that a card belongs in, which may be new. `isKnown` says that it has been imported before. */
  slotFor(arrival: Arrival, isKnown: boolean): Slot;
}

/** No real card has as many variants of one number and foil. */
const MOST_COMPARED = 10;

/** Finds the file that each arriving card belongs in, and keeps track of those that the import adds. */
export function startFiling(dataset: Dataset, set: CardSet, redirects: RedirectMap): Filing {
  const { format } = set;
  const slots = new Map<string, Slot>();
  const byVariant = new Map<string, Slot[]>();
  const matched = new Set<Slot>();
  const lastNumbers = new Map<string, number>();
  const contentsOf = cached<Slot[], { slots: Map<string, Slot>; seen: number }>(() => ({
    slots: new Map(),
    seen: MOST_COMPARED,
  }));
  // Windows and macOS ignore case, so a write to 025.json there would replace 025.JSON.
  const takenPaths = new Map([...set.cards, ...set.strays].map(({ path }) => [path.toLowerCase(), path]));
  const identify = cachedLast((card: unknown) => format.identify(card, set.key));
  const variantKey = (lang: string, card: unknown) => `${lang} ${identify(card).variant}`;
  const isHandTyped = ({ card }: Slot) => card !== undefined && !isImported(format, card);
  const isMarkedDistinct = (slot: Slot) => isHandTyped(slot) && isDistinct(set, addressOf(slot.id).name);

  function register(slot: Slot, lang: string, card: unknown): Slot {
    slots.set(slot.id, slot);
    if (card !== undefined) addTo(byVariant, variantKey(lang, card), slot);
    return slot;
  }

  for (const file of set.cards) {
    const slot = slotOf(file);
    register(slot, file.lang, slot.card);
  }

  function newSlot(id: string, { lang, card }: Arrival): Slot {
    const path = cardPath(addressOf(id), format.extension);
    const taken = takenPaths.get(path.toLowerCase());
    if (taken !== undefined) return { id, card: undefined, obstacle: `${taken} is in the way of this card.` };
    takenPaths.set(path.toLowerCase(), path);
    return register({ id, card: undefined }, lang, card);
  }

  function fileAt(id: string): Slot | undefined {
    const address = addressOf(id);
    if (!slots.has(id) && address.set !== set.key && dataset.hasCard(address)) {
      slots.set(id, slotOf(dataset.readCard(address, format)));
    }
    return slots.get(id);
  }

  function followRedirect(address: Address): Slot | undefined {
    const target = redirectOf(set, redirects, address);
    return target === undefined ? undefined : fileAt(target);
  }

  /** For a card whose record went with the folder of its old set. No import put it where it is now. */
  function cameByMove({ id, card }: Slot): boolean {
    const address = addressOf(id);
    if (address.set === set.key || card === undefined) return false;
    return !isOnRecord(dataset.listSet(address.set), card, address);
  }

  /** The upstream id names the file. A redirect from there holds only if it was this very card that went. */
  function slotForImported(arrival: Arrival, upstream: string, isKnown: boolean): Slot {
    const id = variantId(arrival);
    const held = fileAt(id);
    const target = held ? undefined : followRedirect(arrival);
    if (target && !isHandTyped(target) && (isKnown || cameByMove(target))) return target;
    if (target?.card !== undefined && format.upstreamId(target.card) === upstream) return target;

    if (held && isMarkedDistinct(held)) {
      return { ...held, obstacle: "set.json lists it as distinct, but an imported card needs its name." };
    }
    if (held) return held;
    const twin = byVariant
      .get(variantKey(arrival.lang, arrival.card))
      ?.find((slot) => isHandTyped(slot) && !isMarkedDistinct(slot) && format.merge(arrival.card, slot.card).card);
    return Object.assign(newSlot(id, arrival), { twin: twin?.id });
  }

  /** The card's name is its identity, in any letter case. One that was moved or merged away does not come back. */
  function slotByName(arrival: Arrival): Slot {
    const id = variantId(arrival);
    const taken = takenPaths.get(cardPath(arrival, format.extension).toLowerCase());
    const held =
      slots.get(id) ?? (taken?.endsWith(format.extension) ? slots.get(variantId(addressOfPath(taken))) : undefined);
    return held ?? followRedirect(arrival) ?? newSlot(id, arrival);
  }

  /** The one that holds this very card, among the look-alikes that are too many to compare one by one. */
  function equalAmong(variants: Slot[], card: unknown): Slot | undefined {
    if (variants.length <= MOST_COMPARED) return undefined;
    const contents = contentsOf(variants);
    for (const slot of variants.slice(contents.seen)) contents.slots.set(keyOfFields(format.fields(slot.card)), slot);
    contents.seen = variants.length;
    return contents.slots.get(keyOfFields(format.fields(card)));
  }

  /** A hand-typed card's label is free, so it is found by what is printed on it. */
  function slotForHandTyped(arrival: Arrival): Slot {
    const { card, lang, otherName = arrival.name } = arrival;
    const id = variantId(arrival);
    const usual = slots.get(id) ?? followRedirect(arrival);
    if (usual?.obstacle) return usual;

    const asFiled = (slot: Slot) => asFiledIn(format, arrival, slot);
    const isSameVariant =
      usual?.card !== undefined && identify(usual.card).variant === identify(asFiled(usual)).variant;
    const variants = byVariant.get(variantKey(lang, card)) ?? [];
    const alike = [...(isSameVariant ? [usual] : []), ...variants.slice(0, MOST_COMPARED)];
    const twin =
      alike.find((slot) => reconcile(format, slot.card, asFiled(slot)).card !== undefined) ??
      equalAmong(variants, card);
    // Look-alikes that differ within one import each get a file, even if a run that was cut short wrote the first.
    if (twin && isHandTyped(twin)) matched.add(twin);
    const found = twin ?? alike.find((slot) => slot.origin === undefined && !matched.has(slot));
    if (found) return found;

    const labelled = variantId({ ...arrival, name: otherName });
    let free = id;
    while (slots.has(free) || redirects.has(free)) {
      const number = (lastNumbers.get(labelled) ?? 0) + 1;
      lastNumbers.set(labelled, number);
      free = number === 1 ? labelled : `${labelled}-${number}`;
    }
    return newSlot(free, arrival);
  }

  return {
    existing: (address) => slots.get(variantId(address)) ?? followRedirect(address),
    slotFor(arrival, isKnown) {
      if (format.hasFixedNames) return slotByName(arrival);
      const upstream = format.upstreamId(arrival.card);
      return upstream === undefined ? slotForHandTyped(arrival) : slotForImported(arrival, upstream, isKnown);
    },
  };
}

function slotOf(file: CardFile): Slot {
  const flaw = doubtIn(file);
  if (!flaw) return { id: file.id, card: file.value };
  const obstacle = `It cannot be read (line ${flaw.line}): ${flaw.message}`;
  return { id: file.id, card: undefined, obstacle, malformedText: file.text };
}

export function relocated(format: Format, arrival: Arrival, { set, lang, name }: Address): Arrival {
  const card = arrival.isMalformed
    ? arrival.card
    : format.authoring.relocate(arrival.card, arrival, { set, lang, name });
  return { ...arrival, set, lang, name, card };
}

/** The arriving card with the ids that `move` gave it, if that is how it came to be in this file. */
export function asFiledIn(format: Format, arrival: Arrival, { id }: Slot): unknown {
  return variantId(arrival).toLowerCase() === id.toLowerCase()
    ? arrival.card
    : relocated(format, arrival, addressOf(id)).card;
}
