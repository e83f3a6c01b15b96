import { compareText, groupBy, type NonEmpty } from "../dataset/collections.js";
import type { CardFile, Dataset } from "../dataset/dataset.js";
import { differingFields } from "../dataset/fields.js";
import type { Format } from "../dataset/format.js";
import { addressOf } from "../dataset/layout.js";
import { contentOf } from "../dataset/stored-file.js";
import type { Candidate, Candidates } from "./candidates.js";

/** One card that is in several files. */
export interface Duplicate {
  format: Format;
  keep: CardFile;
  remove: CardFile[];
  /** All that the files hold between them. */
  card: unknown;
}

/** Files that only a person can sort out. The likeliest culprit comes first. */
export interface Conflict {
  reason: "same-upstream-id" | "same-variant" | "fits-several";
  format: Format;
  files: NonEmpty<CardFile>;
  fields: string[];
}

export interface Resolution {
  duplicates: Duplicate[];
  conflicts: Conflict[];
}

/** Files that are certainly one card. */
interface Cluster {
  files: NonEmpty<CardFile>;
  card: unknown;
  /** A cluster that is part of a conflict is never merged. */
  isDisputed: boolean;
}

/** Reads the candidates' files again, and works out which are duplicates and which are conflicts. */
export function resolveCandidates(dataset: Dataset, candidates: Candidates): Resolution {
  const results = candidates.groups().map((group) => resolveGroup(dataset, group));
  return {
    duplicates: results.flatMap(({ duplicates }) => duplicates).sort((a, b) => compareText(a.keep.id, b.keep.id)),
    conflicts: results.flatMap(({ conflicts }) => conflicts).sort((a, b) => compareText(a.files[0].id, b.files[0].id)),
  };
}

function resolveGroup(dataset: Dataset, group: Candidate[]): Resolution {
  const format = group[0]?.format;
  if (!format) return { duplicates: [], conflicts: [] };
  const conflicts: Conflict[] = [];

  const differences = (first: unknown, ...others: unknown[]) =>
    differingFields(format.fields(first), ...others.map((card) => format.fields(card)));

  /** The file in the most fitting place first. */
  const rank = (files: NonEmpty<CardFile>, card?: unknown) => {
    const score = (file: CardFile) => format.placeScore(card ?? file.value, file, dataset.readSetFolder(file.set).info);
    return files.sort((a, b) => score(b) - score(a) || a.name.length - b.name.length || compareText(a.id, b.id));
  };

  const dispute = (reason: Conflict["reason"], [culprit, ...others]: NonEmpty<Cluster>, fields?: string[]) => {
    for (const cluster of [culprit, ...others]) cluster.isDisputed = true;
    fields ??= differences(culprit.card, ...others.map(({ card }) => card));
    conflicts.push({ reason, format, files: [...culprit.files, ...others.flatMap(({ files }) => files)], fields });
  };

  /** Gathers equal cards. The cluster with the worst-placed file comes first. */
  const clustersOf = (members: Candidate[]) => {
    const [first, ...rest] = members.map(({ id }) => dataset.readCard(addressOf(id), format));
    const clusters: Cluster[] = [];
    for (const file of first ? rank([first, ...rest]) : []) {
      const card = contentOf(file);
      const equal = clusters.find((cluster) => differences(cluster.card, card).length === 0);
      if (equal) equal.files.push(file);
      else clusters.unshift({ files: [file], card, isDisputed: false });
    }
    return clusters;
  };

  const byUpstream = groupBy(group, ({ upstreamKey }) => upstreamKey);
  const handTyped = clustersOf(byUpstream.get(undefined) ?? []);
  byUpstream.delete(undefined);
  const imported = [...byUpstream.values()].flatMap((members) => {
    const clusters = clustersOf(members);
    if (hasSeveral(clusters)) dispute("same-upstream-id", clusters);
    return clusters;
  });

  const sharesSet = (a: Cluster, b: Cluster) => a.files.some(({ set }) => b.files.some((file) => file.set === set));
  const looksAlike = (a: Cluster, b: Cluster) =>
    format.identify(a.card, a.files[0].set).printed === format.identify(b.card, b.files[0].set).printed;

  const unmatched: Cluster[] = [];
  for (const typed of handTyped.toReversed()) {
    const fits = imported.filter((other) => looksAlike(typed, other) && format.merge(other.card, typed.card).card);
    const near = fits.filter((other) => sharesSet(typed, other));
    const twins = near.length > 0 ? near : fits;
    const [twin] = twins;
    if (hasSeveral(twins)) {
      dispute("fits-several", [typed, ...twins], differences(twins[0].card, ...twins.map(({ card }) => card)));
    } else if (twin) {
      twin.card = format.merge(twin.card, typed.card).card;
      twin.files.push(...typed.files);
    } else {
      // Two sets may well have different cards of one number, so only a rival in the same set is a conflict.
      const rivals = [...imported, ...unmatched].filter((other) => looksAlike(typed, other) && sharesSet(typed, other));
      const printedDifferences = rivals.flatMap(
        (rival) => format.merge(rival.card, typed.card).differences ?? differences(rival.card, typed.card),
      );
      if (rivals.length > 0) dispute("same-variant", [typed, ...rivals], [...new Set(printedDifferences)]);
      unmatched.push(typed);
    }
  }

  const certain = [...imported, ...unmatched].filter(({ files, isDisputed }) => files.length > 1 && !isDisputed);
  const duplicates = certain.map(({ files, card }) => {
    const [keep, ...remove] = rank(files, card);
    return { format, keep, remove, card };
  });
  return { duplicates, conflicts };
}

function hasSeveral<T>(items: T[]): items is [T, T, ...T[]] {
  return items.length > 1;
}
