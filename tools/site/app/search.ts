import { readLine } from "../../search/read-line.js";
import { unique } from "../../util/collections.js";
import { fold, foldWords } from "../../util/fold.js";
import type { Listed, SetEntry } from "../data.js";
import type { Read } from "./files.js";
import { byId, byLine, LOADING, wordIndex } from "./search-line.js";
import type { Site } from "./site.js";
import { indexOver, withSimilarName, withWords, type Index, type Row } from "./word-search.js";

/** Each filter's label, by its key in an address. */
export function filterNames({ facetNames }: Site): Record<string, string> {
  return { game: "Game", set: "Set", ...facetNames };
}

export interface Results {
  cards: Listed[];
  /** Whether nothing has the very words, and these are names that are spelt nearly so. */
  isApproximate?: boolean;
  /** What is wrong with a line of a deck list. */
  warning?: string;
}

/** Undefined while files load. */
export function search(read: Read, site: Site): Results | undefined {
  const { params } = site.route;
  const query = params.q ?? "";
  const line = readLine(query);
  const meant = byId(read, site, query) ?? byLine(read, site, line);
  if (meant === LOADING) return undefined;

  const keys = new Set(chosenSets(site).map(({ key }) => key));
  const facets = Object.keys(site.facetNames).filter((key) => params[key]);
  const passes = (row: Row) => keys.has(row.card.set) && facets.every((key) => allows(params[key], row.facets[key]));
  const { warning } = meant;
  if (meant.cards.length > 0) {
    const cards = meant.cards.filter(({ set }) => keys.has(set));
    if (facets.length === 0) return { cards, warning };
    // A card that is held in the reader's language needs no rows of another.
    const abroad = cards.filter(({ languages }) => !languages.includes(site.lang));
    const rows = rowsOfSets(read, site, cards, unique(abroad.map(({ set }) => set)))?.filter(passes);
    if (!rows) return undefined;
    const hasRow = ({ set, at }: Listed) => rows.some(({ card }) => card.set === set && card.at === at);
    return { cards: cards.filter(hasRow), warning };
  }

  const index = params.set ? indexOfSet(read, site, params.set) : wordIndex(read, site);
  if (!index) return undefined;
  const allowed = index.rows.flatMap((row, at) => (passes(row) ? at : []));
  const cardsAt = (found: number[]) => found.flatMap((at) => index.rows[at]?.card ?? []);
  for (const words of unique([query, line.text])) {
    const found = withWords(index, allowed, words);
    if (found.length > 0) return { cards: cardsAt(found) };
  }
  return { cards: cardsAt(withSimilarName(index, allowed, meant.name ?? line.text)), isApproximate: true, warning };
}

/** A set is shown whole, as on its own page. */
function indexOfSet(read: Read, site: Site, set: string): Index | undefined {
  const { coverage = [], printings = 0 } = site.setOf(set) ?? {};
  const isWhole = (coverage.find(({ lang }) => lang === site.lang)?.printings ?? 0) === printings;
  const rows = rowsOfSets(read, site, [{ set }], isWhole ? [] : [set]);
  return rows && indexOver(rows.sort((a, b) => a.at - b.at));
}

/** The rows of some cards' sets in the reader's language and, for the `partial` sets, the other cards' in another. */
function rowsOfSets(read: Read, site: Site, cards: readonly { set: string }[], partial: string[]): Row[] | undefined {
  const sets = new Set(cards.map(({ set }) => set));
  const isSpoken = [...sets].some((key) => site.setOf(key)?.coverage.some(({ lang }) => lang === site.lang));
  const own = isSpoken ? wordIndex(read, site)?.rows.filter(({ card }) => sets.has(card.set)) : [];
  const others = partial.map((set) => ({ set, rows: read("rows", set) }));
  if (!own || others.some(({ rows }) => !rows)) return undefined;
  const abroad = others.flatMap(({ set, rows = [] }) =>
    rows.flatMap(({ languages, ...row }) =>
      languages.includes(site.lang) ? [] : { ...row, card: { set, at: row.at, languages } },
    ),
  );
  return [...own, ...abroad];
}

/** Those that the filters let through. */
export function chosenSets({ sets, route: { params } }: Site): SetEntry[] {
  return sets.filter(({ key, format }) => allows(params.set, [key]) && allows(params.game, [format]));
}

/** The sets that have the query as a code, or in a name. */
export function setsNamed(site: Site, query: string): SetEntry[] {
  const folded = fold(query);
  const isInName = (name: string) => folded.length > 2 && ` ${foldWords(name)}`.includes(` ${foldWords(query)}`);
  return chosenSets(site).filter(({ codes, names }) => codes.includes(folded) || Object.values(names).some(isInName));
}

function allows(filter: string | undefined, values: readonly string[] = []): boolean {
  return !filter || values.includes(filter);
}
