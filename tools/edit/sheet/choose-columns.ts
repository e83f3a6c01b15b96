import { readableCards, type CardFile, type CardSet } from "../../dataset/dataset.js";
import type { Game } from "../../games/game.js";
import { gameOf } from "../../games/index.js";
import type { Profile } from "../../games/profile.js";
import type { Problem } from "../../games/rule.js";
import { unique } from "../../util/collections.js";
import { UsageError } from "../../util/errors.js";
import { listOf, nearestWord, quote } from "../../util/wording.js";
import type { RowCard } from "./fingerprint.js";

export interface SheetRow extends RowCard {
  set: CardSet;
  /** Those that its texts are shown in. */
  languages: string[];
  findings: Problem[];
}

/** What each game calls the fields that were asked for. */
export type FieldsByGame = ReadonlyMap<Game, string[]>;

export function fieldsNamed(typed: readonly string[], sets: readonly CardSet[]): FieldsByGame {
  const games = unique(sets.map(gameOf));
  const unknown = typed.find((field) => games.every(({ editing }) => editing.columns.fieldNamed(field) === undefined));
  if (unknown === undefined) {
    return new Map(games.map((game) => [game, typed.flatMap((field) => game.editing.columns.fieldNamed(field) ?? [])]));
  }
  const columns = sets.flatMap((set) => {
    const cards = readableCards(set).map(({ card }) => card);
    return gameOf(set).editing.columns.columnsOf(undefined, cards, []);
  });
  const meant = fieldMeant(unknown, columns);
  const known = unique(columns.map((column) => column.split(".")[0] ?? ""));
  const advice = meant ? `Did you mean ${quote(meant)}?` : `Choose from ${listOf(known, "and", 30)}.`;
  throw new UsageError(`These cards have no field ${quote(unknown)}. ${advice}`);
}

export function fieldMeant(typed: string, columns: readonly string[]): string | undefined {
  return nearestWord(typed, unique([...columns, ...columns.map((column) => column.split(".")[0] ?? "")]));
}

/** The fields that such a card has in print, and the row's file lacks. In a language that it has no text in, that is every text. */
function gapsOf({ game, set, lead, languages }: SheetRow): string[] {
  const profiles = profilesOfFile(set, lead);
  const texts = game.editing.columns.translations?.fields ?? [];
  return languages.flatMap((lang) => profiles.find((it) => it.lang === lang)?.lacks ?? texts);
}

export function lacksAny(row: SheetRow, fields: FieldsByGame | undefined): boolean {
  if (!fields) return gapsOf(row).length > 0;
  const { game, lead, languages } = row;
  return (fields.get(game) ?? []).some((field) => {
    const columns = game.editing.columns.columnsOf(field, [lead.value], languages);
    const isTranslated = columns.length > game.editing.columns.columnsOf(field, [lead.value], []).length;
    const filled = columns.filter((column) => game.editing.columns.cellOf(lead.value, column));
    return filled.length < (isTranslated ? columns.length : 1);
  });
}

type Topic = "all" | "gaps" | "findings";

/** The columns of one game's rows. Unless fields were asked for, they are those that the sheet is about. */
export function chooseColumns(game: Game, rows: readonly SheetRow[], asked: string[] | undefined, topic: Topic) {
  const { columns } = game.editing;
  const own = rows.filter((row) => row.game === game);
  const cards = own.map(({ lead }) => lead.value);
  const languages = unique(own.flatMap((row) => row.languages));
  const columnsOf = (field: string | undefined) => columns.columnsOf(field, cards, languages);
  if (asked) return unique([columns.title, ...asked.flatMap(columnsOf)]);

  const all = columnsOf(undefined);
  const about = unique(own.flatMap((row) => (topic === "findings" ? row.findings.flatMap(fieldsIn) : gapsOf(row))));
  // A finding may be about a part of a column, such as one name among the artists.
  const wanted = about.flatMap((field) => all.find((it) => `${field}.`.startsWith(`${it}.`)) ?? columnsOf(field));
  const isFilled = (column: string) => cards.some((card) => columns.cellOf(card, column) !== "");
  const inOrder = all.filter((column) => wanted.includes(column) || (topic === "all" && isFilled(column)));
  return unique([columns.title, ...inOrder, ...wanted]);
}

function fieldsIn({ subject, field, covers = [], opinions = [] }: Problem): string[] {
  const paths = [subject?.path, field, ...covers, ...opinions.map(({ path }) => path)];
  return paths.flatMap((path) => (path?.length ? path.join(".") : []));
}

export function profilesOfFile(set: CardSet, file: CardFile): Profile[] {
  return gameOf(set)
    .lookup.printingsIn({ ...set, cards: [file] }, null, [])
    .flatMap(({ profiles }) => profiles);
}
