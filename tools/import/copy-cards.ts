// Cards without ids, such as hand-typed ones and mods. They are copied once, and never merged with a later version.

import type { CardFile, CardSet, Dataset } from "../dataset/dataset.js";
import { addressOf, addressOfPath, cardPath, setInfoPath, variantId } from "../dataset/layout.js";
import { originOf } from "../dataset/record.js";
import { redirectOf, type RedirectMap } from "../dataset/redirects.js";
import { differencesBetween, type Merged } from "../dataset/stored-game.js";
import { sideBySide } from "../dataset/upstream-conflicts.js";
import { gameById } from "../games/index.js";
import type { Change } from "../io/write.js";
import type { CopiedSet } from "../sources/read-sources.js";
import type { IncomingCard } from "../sources/source.js";
import { addTo } from "../util/collections.js";
import { keyOfFields } from "../util/json/fields.js";
import { isSameJson, printJson } from "../util/json/value.js";
import { whyUnreadable } from "./outcome.js";
import type { ImportReport } from "./report.js";

/** A card file, as it will be once the import is written. */
interface Planned {
  id: string;
  /** Undefined for a file that is new, or that cannot be read. */
  card?: unknown;
  /** The file's text, where `card` cannot tell what it holds. */
  malformedText?: string;
  /** Why nothing may be written here, whatever card arrives. */
  obstacle?: string;
  /** The source that it was made from, if that was in this import. */
  origin?: string;
  isImported?: boolean;
}

/** No real card has as many variants of one number and foil. */
const MOST_COMPARED = 10;

export function copyCards(dataset: Dataset, copy: CopiedSet, redirects: RedirectMap, report: ImportReport): Change[] {
  const set = { ...dataset.readSetCards(copy.key), game: gameById(copy.game) };
  const { files } = set.game;
  const fileFor = startPlacement(dataset, set, redirects);
  const texts = new Map<string, string>();
  const counted = new Set([...report.added, ...report.updated]);
  for (const sent of copy.cards) {
    const incoming = { ...sent, set: set.key, card: asFiled(set, sent, variantId({ ...sent, set: set.key })) };
    const planned = fileFor(incoming);
    const { id, obstacle, origin } = planned;
    const [file, theirs] = [cardPath(addressOf(id), files.extension), asFiled(set, incoming, id)];
    const { card, differences } = reconcile(set, planned, { ...incoming, card: theirs });
    report.read++;
    if (differences) {
      const difference = origin
        ? `It was written from ${origin}, and ${sent.origin} has another version of the card.`
        : `It differs from the card in ${sent.origin}.`;
      const fields = obstacle ? [] : sideBySide(set.game, planned.card, theirs, differences);
      report.conflicts.push({ id, file, source: sent.origin, message: obstacle ?? difference, fields });
      continue;
    }
    // A file counts once, however many of the incoming cards add to it.
    if (card === planned.card || counted.has(id)) report.unchanged++;
    else (planned.card === undefined ? report.added : report.updated).push(id);
    if (card === planned.card) continue;
    counted.add(id);
    texts.set(file, files.print(card));
    Object.assign(planned, {
      card,
      origin: planned.card === undefined ? sent.origin : origin,
      malformedText: sent.isMalformed && texts.get(file),
    });
  }
  const info = { format: set.game.id, ...copy.facts, ...set.infoFile?.value };
  const isSame = isSameJson(JSON.parse(printJson(info)), set.infoFile?.value);
  return [...(isSame ? [] : [[setInfoPath(set.key), printJson(info)] as const]), ...texts];
}

/** The card with the ids that `move` gave it, if that is how it came to have this id. */
function asFiled({ game }: CardSet, incoming: IncomingCard, id: string): unknown {
  const isThere = incoming.isMalformed ?? variantId(incoming).toLowerCase() === id.toLowerCase();
  return isThere ? incoming.card : game.identity.relocate(incoming.card, incoming, addressOf(id));
}

/** What a file should hold once a card arrives for it. A hand-typed card may complete an imported twin, and no other. */
function reconcile({ game }: CardSet, planned: Planned, { card, isMalformed }: IncomingCard): Merged<unknown> {
  const held = planned.card;
  // Where either side is malformed, only their texts can be compared.
  if (isMalformed && planned.malformedText === game.files.print(card)) return { card: held };
  if (held === undefined && !planned.obstacle) return { card };
  if (planned.obstacle ?? isMalformed ?? planned.malformedText !== undefined) return { differences: [] };
  // The file may know more than the source.
  const merged = game.identity.merge(card, held);
  const differences = merged.differences ?? differencesBetween(game, held, merged.card);
  if (differences.length === 0) return { card: held };
  return planned.isImported ? game.identity.merge(held, card) : { differences };
}

/** Finds the file that each incoming card belongs in, and keeps track of those that the import adds. */
function startPlacement(dataset: Dataset, set: CardSet, redirects: RedirectMap): (incoming: IncomingCard) => Planned {
  const { files, identity } = set.game;
  const byId = new Map<string, Planned>();
  const byContent = new Map<string, Planned>();
  const byVariant = new Map<string, Planned[]>();
  const [matched, lastNumbers] = [new Set<Planned>(), new Map<string, number>()];
  // Windows and macOS ignore case, so a write to 025.json there would replace 025.JSON.
  const takenPaths = new Map([...set.cards, ...set.strays].map(({ path }) => [path.toLowerCase(), path]));
  const variantOf = (lang: string, card: unknown) => `${lang} ${identity.identify(card, set.key).variant}`;

  function register(planned: Planned, card = planned.card): Planned {
    byId.set(planned.id, planned);
    if (card === undefined || identity.hasFixedNames) return planned;
    addTo(byVariant, variantOf(addressOf(planned.id).lang, card), planned);
    byContent.set(keyOfFields(files.fields(card)), planned);
    return planned;
  }
  function plannedOf(file: CardFile): Planned {
    const obstacle = whyUnreadable(file);
    if (obstacle) return { id: file.id, obstacle, malformedText: file.text };
    return { id: file.id, card: file.value, isImported: originOf(set, file.value, file) !== "typed" };
  }
  for (const file of set.cards) register(plannedOf(file));

  function newFile(id: string, { card }: IncomingCard): Planned {
    const path = cardPath(addressOf(id), files.extension);
    const taken = takenPaths.get(path.toLowerCase());
    if (taken !== undefined) return { id, obstacle: `${taken} is in the way of this card.` };
    takenPaths.set(path.toLowerCase(), path);
    return register({ id }, card);
  }
  /** A card that was moved or merged away does not come back. */
  function redirected(incoming: IncomingCard): Planned | undefined {
    const id = redirectOf(set, redirects, incoming) ?? "";
    if (id && !byId.has(id) && dataset.hasCard(addressOf(id)))
      byId.set(id, plannedOf(dataset.readCard(addressOf(id), set.game)));
    return byId.get(id);
  }

  return (incoming) => {
    const { card, lang, otherName = incoming.name } = incoming;
    const id = variantId(incoming);
    const taken = takenPaths.get(cardPath(incoming, files.extension).toLowerCase());
    // Such a card's name is its identity, in any letter case.
    const named = identity.hasFixedNames && taken?.endsWith(files.extension) ? variantId(addressOfPath(taken)) : id;
    const usual = byId.get(id) ?? byId.get(named) ?? redirected(incoming);
    if (identity.hasFixedNames || usual?.obstacle) return usual ?? newFile(id, incoming);

    // A hand-typed card's label is free, so it is found by what is printed on it.
    const isUsual =
      usual?.card !== undefined && variantOf(lang, usual.card) === variantOf(lang, asFiled(set, incoming, usual.id));
    const alike = [
      ...(isUsual ? [usual] : []),
      ...(byVariant.get(variantOf(lang, card))?.slice(0, MOST_COMPARED) ?? []),
    ];
    const twin =
      alike.find((it) => reconcile(set, it, { ...incoming, card: asFiled(set, incoming, it.id) }).card) ??
      byContent.get(keyOfFields(files.fields(card)));
    // Look-alikes that differ within one import each get a file, even if a run that was cut short wrote the first.
    if (twin && !twin.isImported) matched.add(twin);
    const found = twin ?? alike.find((it) => it.origin === undefined && !matched.has(it));
    if (found) return found;
    const labelled = variantId({ ...incoming, name: otherName });
    let free = id;
    while (byId.has(free) || redirects.has(free)) {
      const number = (lastNumbers.get(labelled) ?? 0) + 1;
      lastNumbers.set(labelled, number);
      free = number === 1 ? labelled : `${labelled}-${number}`;
    }
    return newFile(free, incoming);
  };
}
