import { carryLinks } from "../dataset/carry-links.js";
import { readableCards, requireInfo, type CardSet, type Dataset } from "../dataset/dataset.js";
import { setInfoPath, variantId } from "../dataset/layout.js";
import { redirectOf, type RedirectMap } from "../dataset/redirects.js";
import { resolveId, stepsOf } from "../dataset/resolve-id.js";
import { doubtIn } from "../dataset/stored-file.js";
import type { SetInfo } from "../generated/dataset.js";
import { cardKey, entryOf } from "../dataset/record.js";
import { gameOf } from "../games/index.js";
import { UsageError } from "../util/errors.js";
import { printJson } from "../util/json/value.js";
import { quote } from "../util/wording.js";
import { cardMove, changedSinceMove, type CardMove, type MovePlan } from "./move-plan.js";
import { addressIn, infoLike, newSetNote, occupantOf, receivingSet, requireUnclaimed } from "./new-address.js";
import { entriesFor, withEntries, withoutEntries } from "../dataset/set-entries.js";

/** For one variant or all those of a printing. `to` is an id of the same kind, or the key of another set. */
export function planCardMove(dataset: Dataset, redirects: RedirectMap, from: string, to: string): MovePlan {
  const { set: home, variants, named } = resolveId(dataset, from, { follow: false });
  const { key, game } = home;
  const source = dataset.readSetCards(key);
  const [targetKey = "", ...steps] = stepsOf(dataset, to);

  const printing = game.identity.printingOf(variants[0].name);
  const isVariantId = stepsOf(dataset, from).length === 3;
  const files =
    named && isVariantId ? [named] : source.cards.filter(({ name }) => game.identity.printingOf(name) === printing);
  if (steps.length > (files.length === 1 ? 2 : 1)) {
    throw new UsageError(`${quote(to)} is not a ${files.length === 1 ? "variant" : "printing"} id, as ${from} is.`);
  }
  const target = receivingSet(dataset, targetKey, game);
  const cards = files.map((file) => {
    const renumbered = (steps[0] ?? printing) + file.name.slice(printing.length);
    const [lang = file.lang, name = renumbered] = steps.length === 2 ? steps : [];
    const move = cardMove(source, file, addressIn(dataset.root, target, lang, name));
    if (move.path === file.path) throw new UsageError(`${file.id} has that id already.`);
    const occupant = occupantOf(target, move.to);
    const isResumed = redirects.get(file.id) === variantId(move.to);
    if (occupant && occupant !== file.path && dataset.readCard(move.to, game).text !== move.text) {
      if (isResumed) throw changedSinceMove(file.path, occupant);
      throw new UsageError(`${occupant} exists already. If the two are one card, cardstock dedupe merges them.`);
    }
    if (isResumed) return move;
    requireUnclaimed(target, redirects, move.to, file.id);
    // Import would take it for the deleted card that had the id.
    if (!redirectOf(target, redirects, move.to) && entryOf(target, cardKey(move.to))?.base !== undefined) {
      throw new UsageError(`Upstream has a card of its own under ${variantId(move.to)}. Choose a name with a label.`);
    }
    return move;
  });

  const old = requireInfo(source);
  // A community card has gaps that only a set with sources allows.
  const start = target.isNew ? { ...infoLike(old), sources: old.sources } : target.info;
  const joined = withEntries(start, entriesFor(old, cards));
  const staying = [
    ...source.cards.filter(({ id }) => !files.some((file) => file.id === id)),
    ...(targetKey === key ? cards.map((move) => move.to) : []),
  ];
  const left = withoutEntries(targetKey === key ? joined : old, files, staying);
  const changed = (set: string, was: SetInfo | undefined, info: SetInfo): [string, string][] =>
    was && printJson(was) === printJson(info) ? [] : [[setInfoPath(set), printJson(info)]];
  return {
    cards,
    bookkeeping: [
      ...(targetKey === key ? [] : changed(targetKey, target.isNew ? undefined : start, joined)),
      ...changed(key, old, left),
      ...carryLinks(dataset, cards),
    ],
    retargeted: retargeted(source, cards),
    notes: target.isNew ? [newSetNote(dataset, targetKey, joined)] : [],
  };
}

function retargeted(set: CardSet, moves: readonly CardMove[]): [string, string][] {
  const game = gameOf(set);
  const others = readableCards(set).filter((file) => !doubtIn(file) && !moves.some(({ from }) => from.id === file.id));
  const renames = moves.filter(({ from, to }) => from.name !== to.name);
  return others.flatMap(({ path, card }): [string, string][] => {
    const edited = renames.reduce((it, { from, to }) => game.editing.retarget?.(it, from.name, to.name) ?? it, card);
    return edited === card ? [] : [[path, game.files.print(edited)]];
  });
}
