import { isAsImported } from "../../../../dataset/record.js";
import { groupBy, groupsBy, unique, type NonEmpty } from "../../../../util/collections.js";
import { cached } from "../../../../util/memo.js";
import type { Evidence } from "../../../rule.js";
import { subjectAt } from "./card-rule.js";
import type { Variant } from "../../variant.js";
import { canTell } from "./comparable.js";
import type { Fact } from "./facts.js";

export interface Claim extends Fact {
  variant: Variant;
}

/** The claims that agree with each other on a topic. */
export type Side = NonEmpty<Claim>;

/** A claim that lost, and the side that it lost to. */
export interface Dissent {
  claim: Claim;
  against: Side;
  isOutvoted: boolean;
}

/**
 * For each topic on which the cards are not all alike, the claims that count as evidence. `samples` are enough of their
 * facts to show every difference.
 */
export function disputesAmong(
  compared: readonly Variant[],
  factsOf: (variant: Variant) => Fact[],
  evidence: Evidence,
  samples = compared.map(factsOf),
): Claim[][] {
  // Nearly all cards agree, so claims are only made up for the topics where some do not.
  const firstValues = new Map<string, Fact["value"]>();
  const disputes = new Map<string, Claim[]>();
  for (const facts of samples) {
    for (const { topic, value } of facts) {
      const first = firstValues.get(topic);
      if (first === undefined && !firstValues.has(topic)) firstValues.set(topic, value);
      else if (first !== value) disputes.set(topic, []);
    }
  }
  for (const variant of disputes.size > 0 ? compared : []) {
    for (const fact of factsOf(variant)) {
      const claims = disputes.get(fact.topic);
      if (claims && canTell(variant, fact.path, evidence)) claims.push({ ...fact, variant });
    }
  }
  return [...disputes.values()];
}

export function keyOf({ value, fold }: Fact): Fact["value"] {
  return fold && typeof value === "string" ? fold(value) : value;
}

export function isAccepted({ variant: { file }, path }: Claim, evidence: Evidence): boolean {
  return evidence.isAccepted(file, subjectAt(file, path));
}

function sidesOf(claims: readonly Claim[]): Side[] {
  return groupsBy(claims, keyOf);
}

/** Settles a dispute among the files of each voter, such as a language. Files elsewhere count as votes too. */
export function dissentWithin(dispute: Claim[], voterOf: (claim: Claim) => string, evidence: Evidence): Dissent[] {
  const votes = groupBy(dispute, keyOf);
  const votesFor = ([claim]: Side) => votes.get(keyOf(claim))?.length ?? 0;
  return groupsBy(dispute, voterOf).flatMap((claims) => settle(sidesOf(claims), votesFor, evidence));
}

/** Settles a dispute between voters. Each has one vote, since its files are copies of each other. */
export function dissentBetween(dispute: Claim[], voterOf: (claim: Claim) => string, evidence: Evidence): Dissent[] {
  const overruled = new Set(dissentWithin(dispute, voterOf, evidence).map(({ claim }) => claim));
  const sides = sidesOf(dispute.filter((claim) => !overruled.has(claim)));
  return settle(sides, (side) => unique(side.map(voterOf)).length, evidence);
}

/** Blames every side but the one that is likeliest to be right. */
export function settle(sides: Side[], votesFor: (side: Side) => number, evidence: Evidence): Dissent[] {
  if (sides.length < 2) return [];
  const tests: ((side: Side) => number | boolean)[] = [
    // Whoever accepted a misprint has said which side is the odd one.
    (side) => !side.some((claim) => isAccepted(claim, evidence)),
    votesFor,
    (side) => !side.some(({ variant, path }) => evidence.worstAt(variant.file, path)),
    // An edit is newer than the import, and is what a pull request has to answer for.
    (side) => side.some(({ variant, path }) => isAsImported(variant.set, variant.file, path)),
    (side) => side.some(({ variant }) => isAsImported(variant.set, variant.file, ["name"])),
    // Leaving something out is a commoner mistake than making it up.
    ([{ value, size }]) => size ?? value !== undefined,
    (side) => side.some(({ variant }) => variant.file.lang === "en-US"),
  ];
  const merits = tests.map((test) => cached(test));
  const votes = cached(votesFor);
  const best = sides.reduce((leader, side) => {
    const decisive = merits.find((merit) => merit(side) !== merit(leader));
    return decisive && Number(decisive(side)) > Number(decisive(leader)) ? side : leader;
  });
  return sides
    .filter((side) => side !== best)
    .flatMap((side) => side.map((claim) => ({ claim, against: best, isOutvoted: votes(side) < votes(best) })));
}
