import { unpackDigests } from "../dataset/digests.js";
import { printingId, type Address } from "../dataset/layout.js";
import type { RecordEntry } from "../generated/dataset.js";
import { groupBy, unique } from "../util/collections.js";
import { isObject, type JsonObject } from "../util/json/value.js";
import { quote } from "../util/wording.js";
import { linkKeyOf } from "./held.js";
import { mergeAll, type Version } from "./merge.js";
import { heldIn, type PlanContext, type PrintingPlan } from "./outcome.js";

/** Merges the links and takes them along with their cards. The keys are those of `Held`. */
export function planLinks(context: PlanContext, plans: readonly PrintingPlan[], notes: string[]): Map<string, Version> {
  const { game, held, sets } = context;
  const ofVariant = ({ set, name }: Address) => `${set}/variants ${name}`;
  const keys = unique([...held.values.keys(), ...held.entries.keys()]).filter((key) =>
    /^[^/]+\/(printings|variants) /.test(key),
  );
  const before = new Map(
    keys.map((key): [string, Version] => {
      const [value, { base, ...entry } = {}] = [held.values.get(key), held.entries.get(key)];
      // One link that is gone was removed by someone. A whole file that is gone is written again.
      const hasFile = sets.get(key.replace(/\/.*/s, ""))?.linksFile() !== undefined;
      return [key, { value: isObject(value) ? value : {}, entry: { ...entry, base: hasFile ? base : undefined } }];
    }),
  );

  const cards = plans.flatMap(heldIn);
  const left = new Set(cards.flatMap(({ at }) => [ofVariant(at), linkKeyOf(printingId(at, game))]));
  const after = new Map([...before].filter(([key, { entry }]) => !left.has(key) && entry.base === undefined));
  function carry(key: string, from: readonly string[], theirs: JsonObject | undefined, more: RecordEntry = {}): void {
    const versions = unique([...(from.includes(key) || !left.has(key) ? [key] : []), ...from]).flatMap(
      (it) => before.get(it) ?? [],
    );
    const { value = {}, entry = {} } =
      (theirs ? keepingOurs(context, key, versions, theirs, notes) : versions[0]) ?? {};
    after.set(key, { value, entry: Object.assign({}, entry, entry.base === "" && { base: undefined }, more) });
  }

  for (const [place, [plan]] of groupBy(plans, (it) => it.place)) {
    const from = plan.outcomes.flatMap((it) => (printingId(it.at, game) === place ? it.from : []));
    const { ids, links, disagreements } = plan.generated ?? {};
    const more = { dropped: plan.isDropped, ...(plan.generated && { ids, disagreements }) };
    const former = [...from, ...plan.retired].map(({ at }) => linkKeyOf(printingId(at, game)));
    carry(linkKeyOf(place), former, links && { ...links }, more);
  }
  const outcomes = plans.flatMap(({ generated, outcomes: all }) =>
    all
      .filter(({ value, from }) => value ?? from.some(({ file }) => file))
      .map(({ at, from, generated: card }) => ({
        at,
        from: from.map((it) => ofVariant(it.at)),
        theirs: generated && card && { ...generated.variantLinks.get(card.name) },
      })),
  );
  for (const [key, all] of groupBy(outcomes, ({ at }) => ofVariant(at))) {
    const former = all.flatMap(({ from }) => from);
    carry(key, former, all.find(({ theirs }) => theirs)?.theirs);
  }
  return after;
}

/** Links and set facts have no `settle`. Where both sides have changed one, a person's stays, and the report says so. */
export function keepingOurs(
  { game }: PlanContext,
  key: string,
  versions: readonly Version[],
  theirs: JsonObject,
  notes: string[],
): Version {
  const { merged } = mergeAll(game, versions, theirs);
  const { conflicts = {}, ...entry } = merged.entry;
  const wasImported = (field: string) => versions.some((it) => unpackDigests(game, it.entry.base).has(field));
  for (const [field, given] of Object.entries(conflicts).filter(([it]) => wasImported(it)))
    notes.push(
      `Kept the correction of ${quote(field)} in ${key.replace(/(printings|variants) |\/set$/, "")}, which the sources have ${given === null ? "removed" : `changed to ${quote(given)}`}.`,
    );
  return { value: merged.value, entry };
}
