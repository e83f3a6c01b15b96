import { stringify } from "csv-stringify/sync";
import { groupByCard, type CardFile, type CardSet, type Dataset } from "../../dataset/dataset.js";
import type { RootOptions } from "../../dataset/layout.js";
import { linksOf } from "../../dataset/links.js";
import { codesOf } from "../../dataset/set-summary.js";
import { doubtIn } from "../../dataset/stored-file.js";
import type { Game } from "../../games/game.js";
import { gameOf } from "../../games/index.js";
import { openDataset } from "../../games/open-dataset.js";
import { escapeCell, OTHER_SEPARATORS } from "../../io/csv.js";
import { compareText, groupsBy, unique } from "../../util/collections.js";
import { UsageError } from "../../util/errors.js";
import { selectLanguages, selectSets, type Selection } from "../../util/selection.js";
import { FINGERPRINT, ID, SCAN } from "./cells.js";
import { chooseColumns, fieldsNamed, lacksAny, profilesOfFile, type SheetRow } from "./choose-columns.js";
import { fingerprintOf } from "./fingerprint.js";
import { findingCells, findingsOfRule } from "./work-list.js";

export interface SheetOptions extends RootOptions {
  /** Keys, codes or globs. */
  sets: readonly string[];
  lang?: readonly string[];
  /** As `edit` names them. A group gives a column for each of its fields. By default, all that is printed. */
  fields?: readonly string[];
  /** Only the rows that lack one of `fields`, or without those, a field that such a card has in print. */
  missing?: boolean;
  /** Only the rows with an open finding of this rule. */
  rule?: string;
}

export interface SheetReport {
  columns: string[];
  /** The cells of each row, in the order of the columns. */
  rows: string[][];
  /** The same as a file for a spreadsheet. */
  csv: string;
  /** The card files that have no row, since they cannot be read. */
  unreadable: string[];
}

/** Lays cards out as a table, with a row for each printing and language. `editFromSheet` takes it back. */
export async function sheet(options: SheetOptions): Promise<SheetReport> {
  if (options.sets.length === 0) throw new UsageError("Give at least one set.");
  const dataset = openDataset(options);
  const sets = chosenSets(dataset, options.sets);
  const fields = options.fields && fieldsNamed(options.fields, sets);
  const findings = options.rule === undefined ? undefined : await findingsOfRule(dataset, sets, options.rule);
  const languages = selectLanguages(options.lang);
  const rows = sets.flatMap((set) =>
    groupByCard(set, set.cards).flatMap((variants) =>
      groupsBy(variants, ({ lang }) => lang).flatMap((foils) => {
        const candidates = foils.flatMap((lead) => rowFor(set, lead, variants, languages, options));
        const kept = candidates
          .map((row) => ({ ...row, findings: findings?.get(row.lead.path) ?? [] }))
          .filter((row) => (!findings || row.findings.length > 0) && (!options.missing || lacksAny(row, fields)));
        return kept.slice(0, 1);
      }),
    ),
  );
  languages.requireAllMatched("these sets");

  rows.sort(compareRows);
  const topic = findings ? "findings" : options.missing ? "gaps" : "all";
  const games = unique(sets.map(gameOf));
  const byGame = new Map(games.map((game) => [game, chooseColumns(game, rows, fields?.get(game), topic)]));
  const cells = rows.map((row) => cellsOf(row, byGame.get(row.game) ?? [], topic !== "all"));
  const notes = cells.flatMap((row) => [...row.keys()]).filter((column) => column !== FINGERPRINT);
  const columns = unique([ID, ...[...byGame.values()].flat(), ...notes, FINGERPRINT]);
  const table = cells.map((row) => columns.map((column) => row.get(column) ?? ""));
  const escaped = [columns, ...table].map((row) => row.map(escapeCell));
  // Without the byte order mark, Excel would not read it as UTF-8.
  const csv = stringify(escaped, { bom: true, quoted_match: OTHER_SEPARATORS });
  const unreadable = sets.flatMap(({ cards }) => cards.flatMap((file) => (doubtIn(file) ? file.path : [])));
  return { columns, rows: table, csv, unreadable };
}

function compareRows({ lead: a }: SheetRow, { lead: b }: SheetRow): number {
  return compareText(a.set, b.set) || compareText(a.lang, b.lang) || compareText(a.name, b.name);
}

/** A code may stand only on the cards, so other sets are read only for a term that is no key. */
function chosenSets(dataset: Dataset, terms: readonly string[]): CardSet[] {
  const wanted = selectSets(terms);
  const areKeys = terms.every((term) => dataset.keys.some((key) => selectSets([term]).has(key)));
  const sets = dataset.keys.flatMap((key) => {
    if (areKeys && !wanted.has(key)) return [];
    const set = dataset.readSetCards(key);
    return wanted.has(...codesOf(set)) ? [set] : [];
  });
  wanted.requireAllMatched("the dataset");
  return sets;
}

/** A file that cannot be read gives no row, and nor does one of another language. */
function rowFor(set: CardSet, lead: CardFile, variants: CardFile[], wanted: Selection, { lang }: SheetOptions) {
  if (doubtIn(lead)) return [];
  const game: Game = gameOf(set);
  const offered = game.editing.columns.translations?.languages() ?? [lead.lang];
  const held = profilesOfFile(set, lead).map((profile) => profile.lang);
  const languages = offered.filter(
    (it) => wanted.has(it) && (lang !== undefined || it === lead.lang || held.includes(it)),
  );
  return languages.length > 0 || wanted.has(lead.lang) ? [{ set, game, lead, variants, languages }] : [];
}

/** A sheet of gaps or findings links to the scans, since that is where the answers are. */
function cellsOf(row: SheetRow, columns: readonly string[], hasScan: boolean): Map<string, string> {
  const { set, game, lead, findings } = row;
  const scan = hasScan ? game.editing.columns.scanOf?.(lead.value, linksOf(set, lead.name)) : undefined;
  return new Map([
    [ID, lead.id],
    ...columns.map((column) => [column, game.editing.columns.cellOf(lead.value, column)] as const),
    ...findingCells(findings),
    ...(scan === undefined ? [] : [[SCAN, scan] as const]),
    [FINGERPRINT, fingerprintOf(row, columns)],
  ]);
}
