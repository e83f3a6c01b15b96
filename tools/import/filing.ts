import { addTo } from "../dataset/collections.js";
import { isDistinct, type CardSet, type Dataset } from "../dataset/dataset.js";
import { isImported, type Arrival } from "../dataset/format.js";
import { addressOf, addressOfPath, cardPath, variantId } from "../dataset/layout.js";
import type { RedirectMap } from "../dataset/redirects.js";
import { doubtIn } from "../dataset/stored-file.js";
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
}

/** Finds the file that each arriving card belongs in, and keeps track of those that the import adds. */
export function startFiling(dataset: Dataset, set: CardSet, redirects: RedirectMap): (arrival: Arrival) => Slot {
  const { format } = set;
  const slots = new Map<string, Slot>();
  const byVariant = new Map<string, Slot[]>();
  // Windows and macOS ignore case, so a write to 025.json there would replace 025.JSON.
  const takenPaths = new Map([...set.cards, ...set.strays].map(({ path }) => [path.toLowerCase(), path]));
  const identify = (card: unknown) => format.identify(card, set.key);
  const variantKey = (lang: string, card: unknown) => `${lang} ${identify(card).variant}`;
  const isHandTyped = ({ card }: Slot) => card !== undefined && !isImported(format, card, set.key);
  const isMarkedDistinct = (slot: Slot) => isHandTyped(slot) && isDistinct(set, addressOf(slot.id).name);

  function register(slot: Slot, lang: string, card: unknown): Slot {
    slots.set(slot.id, slot);
    if (card !== undefined) addTo(byVariant, variantKey(lang, card), slot);
    return slot;
  }

  for (const file of set.cards) {
    const flaw = doubtIn(file);
    const card = flaw ? undefined : file.value;
    const obstacle = flaw && `It cannot be read (line ${flaw.line}): ${flaw.message}`;
    register({ id: file.id, card, obstacle, malformedText: flaw && file.text }, file.lang, card);
  }

  function newSlot(id: string, { lang, card }: Arrival): Slot {
    const path = cardPath(addressOf(id), format.extension);
    const taken = takenPaths.get(path.toLowerCase());
    if (taken !== undefined) return { id, card: undefined, obstacle: `${taken} is in the way of this card.` };
    takenPaths.set(path.toLowerCase(), path);
    return register({ id, card: undefined }, lang, card);
  }

  /** The file that an id was merged into, which may be in another set. */
  function followRedirect(id: string): Slot | undefined {
    const target = redirects.get(id);
    if (target === undefined) return undefined;
    if (!slots.has(target)) {
      const file = dataset.readCard(addressOf(target), format);
      if (!doubtIn(file)) slots.set(target, { id: target, card: file.value });
    }
    const slot = slots.get(target);
    return slot?.card === undefined ? undefined : slot;
  }

  /** The upstream id names the file. A redirect from there holds only if it leads to this very card. */
  function slotForImported(arrival: Arrival, upstream: string): Slot {
    const id = variantId(arrival);
    const target = slots.has(id) ? undefined : followRedirect(id);
    if (target && identify(target.card).upstream === upstream) return target;

    const held = slots.get(id);
    if (held && isMarkedDistinct(held)) {
      return { ...held, obstacle: "set.json lists it as distinct, but an imported card needs its name." };
    }
    if (held) return held;
    const twin = byVariant
      .get(variantKey(arrival.lang, arrival.card))
      ?.find((slot) => isHandTyped(slot) && !isMarkedDistinct(slot) && format.merge(arrival.card, slot.card).card);
    return Object.assign(newSlot(id, arrival), { twin: twin?.id });
  }

  /** The card's name is its identity, in any letter case. A copy that was merged away does not come back. */
  function slotByName(arrival: Arrival): Slot {
    const id = variantId(arrival);
    const taken = takenPaths.get(cardPath(arrival, format.extension).toLowerCase());
    const held =
      slots.get(id) ?? (taken?.endsWith(format.extension) ? slots.get(variantId(addressOfPath(taken))) : undefined);
    const target = held ? undefined : followRedirect(id);
    return held ?? (target && format.merge(target.card, arrival.card).card ? target : newSlot(id, arrival));
  }

  /** A hand-typed card's label is free, so it is found by what is printed on it. */
  function slotForHandTyped(arrival: Arrival): Slot {
    const { card, lang, otherName = arrival.name } = arrival;
    const id = variantId(arrival);
    const usual = slots.get(id) ?? followRedirect(id);
    if (usual?.obstacle) return usual;

    const isSameVariant = usual?.card !== undefined && identify(usual.card).variant === identify(card).variant;
    const alike = [...(isSameVariant ? [usual] : []), ...(byVariant.get(variantKey(lang, card)) ?? [])];
    const twin = alike.find((slot) => reconcile(format, set.key, slot.card, card).card !== undefined);
    // Look-alikes that differ within one import each get a file, so that neither is lost.
    const found = twin ?? alike.find(({ origin }) => origin === undefined);
    if (found) return found;

    let free = id;
    for (let number = 1; slots.has(free) || redirects.has(free); number++) {
      free = variantId({ ...arrival, name: number === 1 ? otherName : `${otherName}-${number}` });
    }
    return newSlot(free, arrival);
  }

  return (arrival) => {
    if (format.hasFixedNames) return slotByName(arrival);
    const { upstream } = identify(arrival.card);
    return upstream === undefined ? slotForHandTyped(arrival) : slotForImported(arrival, upstream);
  };
}
