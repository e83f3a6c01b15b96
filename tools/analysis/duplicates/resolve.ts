import type { CardFile } from "../../dataset/dataset.js";
import type { Reread, RereadRequest } from "../../dataset/reread.js";
import { differencesBetween, type StoredGame } from "../../dataset/stored-game.js";
import { addTo, compareText, groupBy, unique, type NonEmpty } from "../../util/collections.js";
import { candidateGroups, type Candidate, type SetCandidates } from "./candidates.js";
import { byPlace, readClusters, type Cluster } from "./clusters.js";

/** One card that is in several files. */
export interface Duplicate {
  game: StoredGame;
  keep: CardFile;
  remove: CardFile[];
  /** All that the files hold between them. */
  card: unknown;
}

export type ConflictReason = "same-upstream-id" | "same-variant" | "same-name" | "fits-several";

/** Files that only a person can sort out. The likeliest culprit comes first. */
export interface Conflict {
  reason: ConflictReason;
  game: StoredGame;
  files: NonEmpty<CardFile>;
  fields: string[];
}

export interface Resolution {
  duplicates: Duplicate[];
  conflicts: Conflict[];
}

interface Dispute extends Pick<Conflict, "reason" | "fields"> {
  clusters: NonEmpty<Cluster>;
}

/** Each of many look-alikes is set against the first few, or the report would grow with the square of their number. */
const MOST_RIVALS = 4;

/** Works out which candidates are duplicates and which are conflicts. */
export function resolveCandidates(sets: readonly SetCandidates[]): RereadRequest<Resolution> {
  const groups = candidateGroups(sets);
  return {
    ids: groups.flat().map(({ id }) => id),
    decide(reread) {
      const results = groups.map((group) => resolveGroup(reread, group));
      return {
        duplicates: results.flatMap(({ duplicates }) => duplicates).sort((a, b) => compareText(a.keep.id, b.keep.id)),
        conflicts: results
          .flatMap(({ conflicts }) => conflicts)
          .sort((a, b) => compareText(a.files[0].id, b.files[0].id)),
      };
    },
  };
}

function resolveGroup(reread: Reread, group: Candidate[]): Resolution {
  const game = group[0]?.game;
  if (!game) return { duplicates: [], conflicts: [] };
  const clustersOf = (members: Candidate[] = []) => readClusters(reread, game, members);

  const byUpstream = groupBy(group, ({ upstreamKey }) => upstreamKey);
  const handTyped = clustersOf(byUpstream.get(undefined));
  byUpstream.delete(undefined);
  const versions = [...byUpstream.values()].map(clustersOf);
  const imported = versions.flat();

  const disputes = versions.flatMap((clusters) => disputeVersions(game, clusters) ?? []);
  const matched = new Set<Cluster>();
  const byLook = groupBy(imported, (cluster) => lookOf(game, cluster));
  // A twin may add to the card but not lack anything, so the one that knows least goes first.
  const sized = handTyped.map((typed) => ({ typed, size: game.files.fields(typed.card).size }));
  for (const { typed } of sized.sort((a, b) => a.size - b.size)) {
    const [twin, ...others] = twinsOf(game, typed, byLook.get(lookOf(game, typed)) ?? []);
    if (!twin) continue;
    matched.add(typed);
    if (others.length > 0) {
      const fields = differencesBetween(game, twin.card, ...others.map(({ card }) => card));
      disputes.push({ reason: "fits-several", clusters: [typed, twin, ...others], fields });
    } else {
      twin.card = game.identity.merge(twin.card, typed.card).card;
      twin.files.push(...typed.files);
    }
  }

  const standalone = handTyped.filter((typed) => !matched.has(typed));
  // Two sets may well have different cards of one number, so only a look-alike in the same set is a conflict.
  const isTyped = new Set(standalone);
  const earlier = new Map<string, Cluster[]>();
  for (const cluster of [...imported, ...standalone]) {
    const keys = unique(cluster.files.map(({ set }) => `${set} ${lookOf(game, cluster)}`));
    const rivals = unique(keys.flatMap((key) => earlier.get(key)?.slice(0, MOST_RIVALS) ?? []));
    if (rivals.length > 0 && isTyped.has(cluster)) disputes.push(disputeVariant(game, cluster, rivals));
    for (const key of keys) addTo(earlier, key, cluster);
  }

  const disputed = new Set(disputes.flatMap(({ clusters }) => clusters));
  const certain = [...imported, ...standalone].filter((cluster) => !disputed.has(cluster));
  return {
    duplicates: certain.flatMap(({ files, card }) => {
      const [keep, ...remove] = files.sort(byPlace(game, card));
      return remove.length > 0 ? { game, keep, remove, card } : [];
    }),
    conflicts: disputes.map(({ reason, fields, clusters: [culprit, ...others] }) => {
      return { reason, game, fields, files: [...culprit.files, ...others.flatMap(({ files }) => files)] };
    }),
  };
}

/** Files with one upstream id must be equal. The one in the worst place is the likeliest to be wrong. */
function disputeVersions(game: StoredGame, versions: Cluster[]): Dispute | undefined {
  const [culprit, ...others] = versions.toReversed();
  if (!culprit || others.length === 0) return undefined;
  const fields = differencesBetween(game, culprit.card, ...others.map(({ card }) => card));
  return { reason: "same-upstream-id", clusters: [culprit, ...others], fields };
}

/** The imported look-alikes that a hand-typed one could be: those of its own set, or else those of any. */
function twinsOf(game: StoredGame, typed: Cluster, imported: Cluster[]): Cluster[] {
  const fits = imported.filter((other) => game.identity.merge(other.card, typed.card).card);
  const near = fits.filter((other) => sharesSet(typed, other));
  return near.length > 0 ? near : fits;
}

function disputeVariant(game: StoredGame, typed: Cluster, rivals: Cluster[]): Dispute {
  const fields = rivals.flatMap(
    ({ card }) => game.identity.merge(card, typed.card).differences ?? differencesBetween(game, card, typed.card),
  );
  const reason = game.identity.hasFixedNames ? "same-name" : "same-variant";
  return { reason, clusters: [typed, ...rivals], fields: unique(fields) };
}

function lookOf(game: StoredGame, { card, files }: Cluster): string {
  return game.identity.identify(card, files[0].set).printed;
}

function sharesSet(a: Cluster, b: Cluster): boolean {
  return a.files.some(({ set }) => b.files.some((file) => file.set === set));
}
