import { addressOf } from "../../../dataset/layout.js";
import type { RedirectMap } from "../../../dataset/redirects.js";
import type { Ban, LegalityRow, LegalityRules, PlayFormat, Season } from "../../../generated/dataset.js";
import { groupBy } from "../../../util/collections.js";
import { inForceOn, isWithin, periodsOf } from "../../../util/days.js";
import { cached } from "../../../util/memo.js";
import { plainName } from "../gameplay.js";
import { datesOf, type PrintingDates } from "./dates.js";
import type { LegalityNotes, PrintingNotes } from "./notes.js";
import { printingFinder, type FindPrinting, type SetOf } from "./references.js";
import type { PrintingLegality } from "./status.js";

/** A printing that could be in a tournament deck. */
interface Playable extends PrintingDates {
  printing: PrintingNotes;
  set: LegalityNotes;
}

/** Gives a function that works out one printing's legality, so that a look-up need not work out all. */
export function legalityFinder(
  rules: LegalityRules,
  setOf: SetOf,
  reprintsOf: (id: string) => readonly string[],
  redirects: RedirectMap,
): (id: string) => PrintingLegality | undefined {
  const find = printingFinder(setOf, redirects);
  const standInsOf = standInFinder(rules, reprintsOf, find);
  const placesIn = cached((set: LegalityNotes) => new Map(set.printings.map((it) => [it.id, { printing: it, set }])));
  function placeOf(id: string) {
    const set = setOf(addressOf(id).set);
    return set && placesIn(set).get(id);
  }
  const excludedFrom = (format?: string) => {
    const entries = rules.exclusions?.filter(({ formats }) => !formats || formats.some((it) => it === format)) ?? [];
    return new Set(entries.flatMap(({ cards }) => cards.map(find)));
  };
  const formats = Object.entries(rules.formats).map(([id, format]) => ({
    id,
    format,
    excluded: excludedFrom(id),
    bans: (format.bans ?? []).map((ban) => ({ ban, covers: coverOf(ban, find) })),
  }));

  const rowsOfGroup = cached((ids: readonly string[]) => {
    const group = ids.flatMap((id) => placeOf(id) ?? []);
    const playable = group.flatMap(({ printing, set }) => {
      const dates = set.isOfficial && printing.fitsDeck ? datesOf(printing, set, rules) : undefined;
      return dates ? { printing, set, ...dates } : [];
    });
    const named = group.map(({ printing }) => ({ printing, name: plainName(printing.name ?? "") }));
    const rows = formats.flatMap(({ id, format, excluded, bans }) => {
      const allowed = playable.filter(({ printing }) => !excluded.has(printing));
      const own = bans.filter(({ covers }) => named.some(covers)).map(({ ban }) => ban);
      return rowsOf(allowed, id, Object.assign({}, format, { bans: own }));
    });
    return groupBy(rows, (row) => row.printing_id);
  });
  const excluded = excludedFrom();
  return (id) => {
    const place = placeOf(id);
    return place && { id, rows: rowsOfGroup(standInsOf(id)).get(id) ?? [], isExcluded: excluded.has(place.printing) };
  };
}

/** Gives the printings which may stand in for each other, as the same list for each of them. */
function standInFinder(rules: LegalityRules, reprintsOf: (id: string) => readonly string[], find: FindPrinting) {
  // An exception moves its cards to another's reprint group, or to a new one.
  const moved = new Map<string, readonly string[]>();
  const groupOf = (id: string) => moved.get(id) ?? reprintsOf(id);
  for (const { sameAs, cards } of rules.reprintExceptions ?? []) {
    const model = sameAs === undefined ? undefined : find(sameAs);
    const group = model ? groupOf(model.id) : [];
    for (const { id } of cards.flatMap((it) => find(it) ?? [])) moved.set(id, group);
  }
  const arrivals = groupBy(moved.keys(), groupOf);
  const membersOf = cached((group: readonly string[]) => [
    ...group.filter((id) => !moved.has(id)),
    ...(arrivals.get(group) ?? []),
  ]);
  return (id: string) => membersOf(groupOf(id));
}

/** Gives whether a ban is of a printing, which comes with its plain name. */
function coverOf({ cards, name, everyPrinting }: Ban, find: FindPrinting) {
  const [listed, banned] = [cards.map(find), everyPrinting ? plainName(name) : undefined];
  return (card: { printing: PrintingNotes; name: string }) => card.name === banned || listed.includes(card.printing);
}

/** The rows of one reprint group in a format, which has only the bans of that group. */
function rowsOf(
  group: readonly Playable[],
  id: string,
  { seasons, basicEnergy, bans = [] }: PlayFormat,
): LegalityRow[] {
  const firstLegalDay = cached(
    (season: Season) => group.flatMap((card) => (isAllowedByItself(card, season) ? card.legal : [])).sort()[0] ?? null,
  );

  function statusOf({ printing, released }: Playable, day: string): LegalityRow["status"] | undefined {
    const season = inForceOn(day, seasons);
    if (!season || day < released || isLeftOut(printing, season)) return undefined;
    const first = firstLegalDay(season);
    const isAllowed =
      basicEnergy && printing.energy !== undefined
        ? !basicEnergy.except?.some((type) => type === printing.energy)
        : first !== null && first <= day;
    if (!isAllowed) return undefined;
    return bans.some(({ from, until }) => isWithin(day, from, until)) ? "banned" : "legal";
  }

  const days = [
    ...seasons.flatMap((season) => [season.from, firstLegalDay(season) ?? season.from]),
    ...bans.flatMap(({ from, until = from }) => [from, until]),
  ];
  return group.flatMap((card) =>
    periodsOf([...days, card.released], (day) => statusOf(card, day)).map(({ value, from, until }) => ({
      printing_id: card.printing.id,
      format: id,
      status: value,
      from_date: from,
      until_date: until,
    })),
  );
}

function isAllowedByItself({ printing, set }: Playable, season: Season): boolean {
  const { lowestMark, eras = [], sets = [] } = season;
  const byMark = lowestMark !== undefined && printing.mark !== undefined && printing.mark >= lowestMark;
  const bySet = (set.era !== undefined && eras.includes(set.era)) || set.keys.some((key) => sets.includes(key));
  return (byMark || bySet) && !isLeftOut(printing, season);
}

function isLeftOut({ features }: PrintingNotes, { without = [] }: Season): boolean {
  return features.some((feature) => without.includes(feature));
}
