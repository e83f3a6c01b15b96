import { addTo } from "../dataset/collections.js";
import type { CardSet } from "../dataset/dataset.js";
import type { Format } from "../dataset/format.js";
import { doubtIn } from "../dataset/stored-file.js";

/** The little that is kept of every card, until it turns out to resemble another. */
export interface Candidate {
  id: string;
  format: Format;
  /** The key that it shares with files that claim the same upstream card. A card typed by hand has none. */
  upstreamKey: string | undefined;
}

export interface Candidates {
  add(set: CardSet): void;
  /** Files that may be the same card, in groups that have nothing to do with each other. */
  groups(): Candidate[][];
  /** The files that could not be compared. */
  unreadable: string[];
}

export function collectCandidates(): Candidates {
  const byUpstream = new Map<string, Candidate[]>();
  const byLook = new Map<string, Candidate[]>();
  const unreadable: string[] = [];

  function add({ key, format, info, cards }: CardSet): void {
    const distinct = new Set(info.distinct?.map(({ card }) => card));
    for (const file of cards) {
      if (file.value === undefined || doubtIn(file)) {
        unreadable.push(file.path);
        continue;
      }
      const { upstream, lang, printed } = format.identify(file.value, key);
      const upstreamKey = upstream === undefined ? undefined : `${format.id} ${lang} ${upstream}`;
      const candidate = { id: file.id, format, upstreamKey };
      if (upstreamKey !== undefined) addTo(byUpstream, upstreamKey, candidate);
      if (!distinct.has(file.name)) addTo(byLook, `${format.id} ${printed}`, candidate);
    }
  }

  function groups(): Candidate[][] {
    // Upstream ids tell imported look-alikes apart, so a look only matters where a card was typed by hand.
    const lookAlikes = [...byLook.values()].filter((group) => group.some(({ upstreamKey }) => !upstreamKey));
    const groupOf = new Map<Candidate, Candidate[]>();
    for (const linked of [...byUpstream.values(), ...lookAlikes].filter((group) => group.length > 1)) {
      const joined = [...new Set(linked.flatMap((candidate) => groupOf.get(candidate) ?? candidate))];
      for (const candidate of joined) groupOf.set(candidate, joined);
    }
    return [...new Set(groupOf.values())];
  }

  return { add, groups, unreadable };
}
