import { isDistinct, isInfoUnknown, type CardFile, type CardSet } from "../../dataset/dataset.js";
import { originOf } from "../../dataset/record.js";
import { doubtIn } from "../../dataset/stored-file.js";
import type { StoredGame } from "../../dataset/stored-game.js";
import { games } from "../../games/index.js";
import type { SetInfo } from "../../generated/dataset.js";
import { pack, unpack, type Packed } from "../../io/packed.js";
import { addTo } from "../../util/collections.js";
import { hashOf } from "../../util/hash.js";
import { cached } from "../../util/memo.js";

/** The little that is kept of every card, until it turns out to resemble another. */
export interface Candidate {
  id: string;
  game: StoredGame;
  info: SetInfo;
  /** The key that it shares with files that claim the same upstream card. A card typed by hand has none. */
  upstreamKey: number | undefined;
}

/** A set's candidates. The lists run side by side, and have hashes, with 0 for none. */
export interface SetCandidates {
  game: StoredGame["id"];
  info: SetInfo;
  ids: Packed<string[]>;
  upstreamKeys: Float64Array;
  /** Equal for cards that look the same in print. A card has none where a match by looks would not be certain. */
  looks: Float64Array;
  /** The files that are too broken to take part. */
  unreadable: string[];
}

export const candidatesIn = cached((set: CardSet): SetCandidates => {
  const { game, key, info, infoFile, cards } = set;
  const doubtful = new Set(cards.filter((file) => doubtIn(file)));
  const isUnknown = isInfoUnknown(set);
  const unreadable = [...(infoFile && isUnknown ? [infoFile] : []), ...doubtful].map(({ path }) => path);
  const [ids, upstreamKeys, looks]: [string[], number[], number[]] = [[], [], []];
  // A match by looks is certain only if no unreadable file could be a rival, or could mark the card as distinct.
  const printingOf = ({ lang, name }: CardFile) => `${lang} ${game.identity.printingOf(name)}`;
  const uncertain = new Set([...doubtful].map(printingOf));
  for (const file of cards.filter((card) => !doubtful.has(card))) {
    const upstream =
      originOf(set, file.value, file) === "typed" ? undefined : (game.identity.heldId?.(file.value) ?? file.id);
    const { lang, printed } = game.identity.identify(file.value, key);
    if (upstream === undefined && isDistinct(set, file.name)) continue;
    ids.push(file.id);
    upstreamKeys.push(upstream === undefined ? 0 : hashOf(upstream, hashOf(lang)));
    looks.push(isUnknown || (uncertain.size > 0 && uncertain.has(printingOf(file))) ? 0 : hashOf(printed));
  }
  const hashes = { upstreamKeys: new Float64Array(upstreamKeys), looks: new Float64Array(looks) };
  return { game: game.id, info, ids: pack(ids), ...hashes, unreadable };
});

/** Files that may be the same card, in groups that have nothing to do with each other. */
export function candidateGroups(sets: readonly SetCandidates[]): Candidate[][] {
  return games.flatMap((game) => groupsAmong(sets, game));
}

function groupsAmong(all: readonly SetCandidates[], game: StoredGame): Candidate[][] {
  const sets = all.filter((set) => set.game === game.id);
  // Upstream ids tell imported look-alikes apart, so a look only matters where a card was typed by hand.
  const [seen, repeated, typedLooks] = [new Set<number>(), new Set<unknown>(), new Set<unknown>()];
  for (const { upstreamKeys, looks } of sets) {
    upstreamKeys.forEach((key, index) => {
      if (key === 0) typedLooks.add(looks[index]);
      else (seen.has(key) ? repeated : seen).add(key);
    });
  }
  typedLooks.delete(0);

  const [byUpstream, byLook] = [new Map<unknown, Candidate[]>(), new Map<unknown, Candidate[]>()];
  for (const { ids, upstreamKeys, looks, info } of sets) {
    if (!upstreamKeys.some((key, index) => repeated.has(key) || typedLooks.has(looks[index]))) continue;
    unpack(ids).forEach((id, index) => {
      const candidate = { id, game, info, upstreamKey: upstreamKeys[index] || undefined };
      if (repeated.has(candidate.upstreamKey)) addTo(byUpstream, candidate.upstreamKey, candidate);
      if (typedLooks.has(looks[index])) addTo(byLook, looks[index], candidate);
    });
  }

  const groupOf = new Map<Candidate, Candidate[]>();
  for (const linked of [...byUpstream.values(), ...byLook.values()].filter((group) => group.length > 1)) {
    const joined = [...new Set(linked.flatMap((candidate) => groupOf.get(candidate) ?? candidate))];
    for (const candidate of joined) groupOf.set(candidate, joined);
  }
  return [...new Set(groupOf.values())];
}
