import { posix } from "node:path";
import { otherFilesOf, requireInfo, type Dataset } from "../dataset/dataset.js";
import { CARDS, requireSetKey, setInfoPath } from "../dataset/layout.js";
import { finishedRecord } from "../dataset/record.js";
import { keysOf, movedSets, type RedirectMap } from "../dataset/redirects.js";
import { contentOf } from "../dataset/stored-file.js";
import { fileMove, requirePlainFolder, type Change } from "../io/write.js";
import { unique } from "../util/collections.js";
import { DataError, UsageError } from "../util/errors.js";
import { printJson } from "../util/json/value.js";
import { cardMove, changedSinceMove, type MovePlan } from "./move-plan.js";
import { requireUnclaimed } from "./new-address.js";

/** The records go along as they are: upstream still knows the cards by their old ids. */
export function planSetMove(dataset: Dataset, redirects: RedirectMap, from: string, key: string): MovePlan {
  requireSetKey(key);
  requirePlainFolder(dataset.root, `${CARDS}/${key}`);
  const set = dataset.readSetCards(from);
  const [stray] = set.strays;
  if (stray) throw new DataError(`${stray.path} is no card, and would be left behind. Move or remove it first.`);
  requireFree(dataset, from, key);
  finishedRecord(set);

  const cards = set.cards.map((file) => cardMove(set, file, { set: key, lang: file.lang, name: file.name }));
  for (const move of cards)
    requireUnclaimed({ ...set, key, info: { format: set.game.id } }, redirects, move.to, move.from.id);
  const old = requireInfo(set);
  const accepted = old.accepted?.map((entry) => ({ ...entry, card: entry.card.split("/").slice(-2).join("/") }));
  const info = printJson({ ...old, accepted, formerKeys: unique(keysOf(set)).filter((former) => former !== key) });
  const records = otherFilesOf(set).map((file) => {
    contentOf(file);
    return { from: file, path: `${CARDS}/${key}/${posix.basename(file.path)}`, text: file.text };
  });
  const others = [...(set.infoFile ? [{ from: set.infoFile, path: setInfoPath(key), text: info }] : []), ...records];

  // The target has files only if this move was cut short.
  const target = dataset.readSetCards(key);
  const held = [...(target.infoFile ? [target.infoFile] : []), ...otherFilesOf(target), ...target.cards];
  const copies = new Map(held.map((file) => [file.path.toLowerCase(), file]));
  for (const { from, path, text } of [...others, ...cards]) {
    const copy = copies.get(path.toLowerCase());
    if (copy && copy.text !== text) throw changedSinceMove(from.path, copy.path);
  }
  const firstInfo: Change[] = (set.infoFile ?? target.infoFile) ? [] : [[setInfoPath(key), info]];
  const bookkeeping = [...firstInfo, ...others.flatMap(({ from, path, text }) => fileMove(from.path, path, text))];
  return { cards, bookkeeping, retargeted: [], notes: [] };
}

function requireFree(dataset: Dataset, from: string, key: string): void {
  const home = movedSets(dataset).get(key);
  if (home !== undefined && home !== from)
    throw new UsageError(`${key} was the key of ${home}, and still leads there.`);
  const taken = dataset.keys.find((other) => other.toLowerCase() === key);
  if (taken === undefined) return;
  const { info, infoFile, addresses, strays } = dataset.listSetFiles(taken);
  // A set that already names the old key is this very move, cut short.
  const isResumed = taken !== from && info.formerKeys?.includes(from);
  if (!isResumed && (infoFile || addresses.length + strays.length > 0)) {
    throw new UsageError(`The set ${taken} exists already. To merge two sets, move their cards.`);
  }
}
