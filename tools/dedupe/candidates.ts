import { addTo } from "../dataset/collections.js";
import { isDistinct, isInfoUnknown, type CardFile, type CardSet } from "../dataset/dataset.js";
import type { Format } from "../dataset/format.js";
import { doubtIn } from "../dataset/stored-file.js";
import type { SetInfo } from "../dataset/types.generated.js";

/** The little that is kept of every card, until it turns out to resemble another. */
export interface Candidate {
  id: string;
  format: Format;
  info: SetInfo;
  /** The key that it shares with files that claim the same upstream card. A card typed by hand has none. */
  upstreamKey: string | undefined;
}

export interface Candidates {
  add(set: CardSet): void;
  /** Files that may be the same card, in groups that have nothing to do with each other. */
  groups(): Candidate[][];
  /** The files that are too broken to take part. */
  unreadable: string[];
}

export function collectCandidates(): Candidates {
  const byUpstream = new Map<string, Candidate[]>();
  const byLook = new Map<string, Candidate[]>();
  const unreadable: string[] = [];

  function add(set: CardSet): void {
    const { format, key, info, infoFile, cards } = set;
    const doubtful = new Set(cards.filter((file) => doubtIn(file)));
    if (infoFile && isInfoUnknown(set)) unreadable.push(infoFile.path);
    for (const { path } of doubtful) unreadable.push(path);

    // A match by looks is certain only if no unreadable file could be a rival, or could mark the card as distinct.
    const printingOf = ({ lang, name }: CardFile) => `${lang} ${format.printingOf(name)}`;
    const uncertain = new Set([...doubtful].map(printingOf));
    for (const file of cards.filter((card) => !doubtful.has(card))) {
      const { upstream, lang, printed } = format.identify(file.value, key);
      const upstreamKey = upstream === undefined ? undefined : `${format.id} ${lang} ${upstream}`;
      const candidate = { id: file.id, format, info, upstreamKey };
      if (upstreamKey !== undefined) addTo(byUpstream, upstreamKey, candidate);
      else if (isDistinct(set, file.name)) continue;
      if (!isInfoUnknown(set) && !uncertain.has(printingOf(file))) addTo(byLook, `${format.id} ${printed}`, candidate);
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
