// The one step between reading the sets and writing: it works out what no card can say by itself. The tables,
// changes.json, the site and `show` all take such facts from here.

import type { CardSet, Dataset } from "../dataset/dataset.js";
import { knownRedirects } from "../dataset/redirects.js";
import type { LegalityRow, LegalityRules, Reprints } from "../generated/dataset.js";
import { gameplayIn, reprintFinder, reprintsOf, type GroupOf, type SetGameplay } from "./reprints.js";
import { gameOf, games } from "../games/index.js";
import { statusOn, type DerivedLegality, type PrintingLegality } from "../games/legality.js";
import type { DerivedColumns } from "../games/table.js";

/** All that is kept of a set until the last one has been read. */
export interface SetNotes {
  gameplay: SetGameplay;
  /** Its game's own. */
  legality: unknown;
}

/** Plain data, since the writers may be on other threads. */
export interface DerivedFacts {
  reprints: Reprints;
  /** Undefined without `cards/legality.json`. */
  legality: DerivedLegality | undefined;
  /** What each row of a printing gains, by the printing's id. */
  columns: Map<unknown, DerivedColumns>;
}

export function notesOn(set: CardSet): SetNotes {
  return { gameplay: gameplayIn(set), legality: gameOf(set).legality?.notesOn(set) };
}

export async function notesOnAll(dataset: Dataset): Promise<SetNotes[]> {
  const notes: SetNotes[] = [];
  for await (const set of dataset.sets()) notes.push(notesOn(set));
  return notes;
}

export function deriveFacts(sets: readonly SetNotes[], dataset: Dataset): DerivedFacts {
  const reprints = reprintsOf(sets.map(({ gameplay }) => gameplay));
  const rules = dataset.legality?.value;
  const legality = rules && deriveLegality(rules, sets, reprints, dataset);
  const withFormats = new Set(sets.flatMap((set) => (set.legality ? [...set.gameplay.printings.keys()] : [])));
  const columns = Object.entries(reprints).flatMap(([group, ids]) =>
    ids.map((id) => {
      const formats = withFormats.has(id) && { legal_in: legality ? legalIn(legality, id) : [] };
      return [id, { reprint_group_id: group, ...formats }] as const;
    }),
  );
  return { reprints, legality, columns: new Map(columns) };
}

export function deriveLegality(
  rules: LegalityRules,
  sets: readonly SetNotes[],
  reprints: Reprints,
  dataset: Dataset,
): DerivedLegality {
  const groups = new Map(Object.values(reprints).flatMap((ids) => ids.map((id) => [id, ids])));
  const legalityOf = legalityFinder(rules, sets, (id) => groups.get(id) ?? [id], dataset);
  const printings = sets.flatMap(({ gameplay }) =>
    [...gameplay.printings.keys()].flatMap((id) => legalityOf(id) ?? []),
  );
  return legalityFor(rules, printings);
}

export function legalityFor({ asOf, formats }: LegalityRules, printings: readonly PrintingLegality[]): DerivedLegality {
  return {
    asOf,
    formats: new Map(Object.entries(formats)),
    printings: new Map(printings.map((printing) => [printing.id, printing])),
  };
}

/** The same facts for a look-up, which works them out only for the printings that it asks about. */
export interface FactFinder {
  groupOf: GroupOf;
  /** Undefined without `cards/legality.json`, and in a game that has no formats. */
  legalityOf: (id: string) => PrintingLegality | undefined;
}

export function factFinder(sets: readonly SetNotes[], dataset: Dataset): FactFinder {
  const groupOf = reprintFinder(sets.map(({ gameplay }) => gameplay));
  const rules = dataset.legality?.value;
  return { groupOf, legalityOf: rules ? legalityFinder(rules, sets, groupOf, dataset) : () => undefined };
}

function legalityFinder(
  rules: LegalityRules,
  sets: readonly SetNotes[],
  groupOf: (id: string) => readonly string[],
  dataset: Dataset,
): FactFinder["legalityOf"] {
  const finders = games.flatMap(({ id, legality }) => {
    const notes = sets.filter(({ gameplay }) => gameplay.format === id).map((set) => set.legality);
    return legality?.apply(rules, notes, groupOf, knownRedirects(dataset)) ?? [];
  });
  return (id) => finders.map((find) => find(id)).find(Boolean);
}

/** The ids of the formats that allow a printing on the day `asOf`. */
export function legalIn({ asOf, formats, printings }: DerivedLegality, id: string): string[] {
  const rows = printings.get(id)?.rows ?? [];
  return [...formats.keys()].filter((format) => statusOn(asOf, format, rows) === "legal");
}

export function legalityRows(legality: DerivedLegality | undefined): LegalityRow[] {
  return [...(legality?.printings.values() ?? [])].flatMap(({ rows }) => rows);
}
