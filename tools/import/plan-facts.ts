import type { CardSet } from "../dataset/dataset.js";
import { digestsOf, packDigests, unpackDigests } from "../dataset/digests.js";
import { variantId } from "../dataset/layout.js";
import { entriesFor, withEntries, withoutEntries } from "../dataset/set-entries.js";
import { factsOf, withFacts } from "../dataset/set-facts.js";
import type { SetInfo } from "../generated/dataset.js";
import { unique } from "../util/collections.js";
import { isEmpty, omit, type JsonObject } from "../util/json/value.js";
import type { Version } from "./merge.js";
import type { Outcome, PlanContext } from "./outcome.js";
import { keepingOurs } from "./plan-links.js";

/** A set's `set.json` with its entry in the record. `outcomes` are those of all the sets that are imported together. */
export function planFacts(
  context: PlanContext,
  set: CardSet,
  given: Partial<SetInfo>,
  outcomes: readonly Outcome[],
  notes: string[],
): Version | undefined {
  const { game, held, sets, homeOf, headsOf } = context;
  const own = outcomes.filter(({ at }) => at.set === set.key);
  if (own.length === 0 && (homeOf(set.key) !== set.key || !set.infoFile)) return undefined;
  const joining = [set, ...[...sets.values()].filter((it) => it !== set && homeOf(it.key) === set.key)].filter(
    (it) => it.infoFile,
  );
  const versions = joining.map(({ key, info }) => ({
    value: factsOf(info),
    entry: held.entries.get(`${key}/set`) ?? {},
  }));

  // A card that the sources have dropped still needs what was declared for it.
  const declaring = (cards: unknown[]) => factsOf({ declared: game.editing.newValues?.(cards) });
  const stillUsed = Object.keys(
    declaring(own.flatMap(({ value, generated, entry }) => (entry.base && !generated && value) || [])),
  );
  const declared = declaring(own.flatMap(({ generated, entry }) => (entry.base && generated?.card) || []));
  for (const field of stillUsed.filter((it) => versions.some(({ value }) => value[it]))) declared[field] = true;
  const theirs = { ...declared, ...factsOf(given) };

  const heads = headsOf(set.key);
  const lacks = (isMeant: (source: string) => boolean) => !heads.some(({ source }) => isMeant(source));
  const isWaiting =
    joining.some(({ info }) => info.sources?.some((source) => lacks((it) => it === source))) ||
    own.some(({ entry, generated }) => entry.origin === "official" && !generated && lacks((it) => it === "malie"));
  const [first] = versions;
  const facts =
    first && (isWaiting || isEmpty(given))
      ? withAdditions(context, first, theirs)
      : keepingOurs(context, `${set.key}/set`, versions, theirs, notes);

  // Acceptances follow their cards.
  const moves = outcomes.flatMap(({ at, from }) =>
    from.flatMap((it) => (variantId(it.at) === variantId(at) ? [] : { from: it.at, to: at })),
  );
  const staying = own.flatMap(({ at, from }) => (from.some((it) => variantId(it.at) === variantId(at)) ? at : []));
  const leaving = moves.flatMap(({ from }) => (from.set === set.key ? from : []));
  let info = withoutEntries(set.infoFile ? set.info : { format: game.id }, leaving, staying);
  for (const source of sets.values()) {
    const arriving = moves.filter(({ from, to }) => from.set === source.key && to.set === set.key);
    info = withEntries(info, entriesFor(source.info, arriving));
  }
  for (const list of ["aliases", "formerKeys"] as const)
    info = { ...info, [list]: unique(joining.flatMap((it) => it.info[list] ?? [])) };
  return { value: withFacts(info, facts.value), entry: facts.entry };
}

/** While one of a set's sources has no snapshot, the others only add the facts that it has never had. */
function withAdditions({ game }: PlanContext, { value, entry }: Version, theirs: JsonObject): Version {
  const base = unpackDigests(game, entry.base);
  const added = omit(theirs, [...base.keys(), ...Object.keys(value).filter((field) => value[field] !== undefined)]);
  const digests = [...base, ...digestsOf(game, added)];
  return { value: { ...value, ...added }, entry: { ...entry, base: packDigests(game, digests) || undefined } };
}
