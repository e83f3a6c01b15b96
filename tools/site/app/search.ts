import uFuzzy from "@leeoniya/ufuzzy";
import {
  fold,
  foldWords,
  hasNumber,
  hasTotal,
  numberQueries,
  withoutCount,
  type NumberQuery,
} from "../../lookup/query.js";
import { unique } from "../../util/collections.js";
import { cached, lazy } from "../../util/memo.js";
import type { Files, Listed, Printing, SearchRow, SetEntry } from "../data.js";
import type { Read } from "./files.js";
import { findSet, locate } from "./locate.js";
import type { Site } from "./site.js";

/** Each filter's label, by its key in an address. */
export function filterNames({ facetNames }: Site): Record<string, string> {
  return { game: "Game", set: "Set", ...facetNames };
}

export interface Results {
  cards: Listed[];
  /** Whether nothing has the very words, and these are names that are spelt nearly so. */
  isApproximate?: boolean;
}

const LOADING = "loading";

/** Each costs a download, and only copies of one set share a code so widely. */
const MOST_SETS_PER_CODE = 24;

// All text is folded, so that spaces alone divide words, in any script.
const FOLDED = { unicode: true, interSplit: " ", intraSplit: null, intraChars: "[^ ]" };
const exact = lazy(() => new uFuzzy(FOLDED));
// eslint-disable-next-line @typescript-eslint/no-unsafe-enum-assignment -- the enum exists only in the library's types
const oneSlip = lazy(() => new uFuzzy({ ...FOLDED, intraMode: 1 }));

/** Undefined while files load. */
export function search(read: Read, site: Site): Results | undefined {
  const { params } = site.route;
  const sets = chosenSets(site);
  const query = params.q ?? "";
  const named = byId(read, site, query) ?? byNumber(read, sets, query);
  const keys = new Set(sets.map(({ key }) => key));
  if (named === LOADING) return undefined;
  const facets = Object.keys(site.facetNames).filter((key) => params[key]);
  if (named.length > 0 && facets.length === 0) return { cards: named.filter(({ set }) => keys.has(set)) };

  const file = site.languages.includes(site.lang) ? read("search", site.lang) : [];
  if (!file) return undefined;
  const index = indexOf(file, site.lang);
  const allowed = index.rows.flatMap((row, at) =>
    keys.has(row.card.set) && facets.every((key) => allows(params[key], row.facets[key])) ? at : [],
  );
  if (named.length === 0) return byWords(index, allowed, query);
  const { cards } = byWords(index, allowed, "");
  return { cards: cards.filter((card) => named.some(({ set, at }) => set === card.set && at === card.at)) };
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

/** An id, or a file's path, names a card in any language. */
function byId(read: Read, site: Site, query: string): Listed[] | typeof LOADING | undefined {
  const steps = query
    .trim()
    .replace(/^cards\/|\.\w+$/g, "")
    .split("/");
  const found = steps.length > 1 && findSet(site, steps[0] ?? "") ? locate(read, site, steps) : null;
  if (found === undefined) return LOADING;
  return found ? [{ set: found.set.key, at: found.at, languages: found.printing.languages }] : undefined;
}

/** So do a code and a number. */
function byNumber(read: Read, sets: readonly SetEntry[], query: string): Listed[] | typeof LOADING {
  for (const reading of numberQueries(query)) {
    const candidates = sets.filter(({ codes }) => codes.includes(reading.code)).slice(0, MOST_SETS_PER_CODE);
    const loaded = candidates.map(({ key }) => ({ key, printings: read("set", key)?.printings }));
    if (loaded.some(({ printings }) => !printings)) return LOADING;
    const cards = loaded.flatMap(({ key, printings = [] }) =>
      printings.flatMap((printing, at) =>
        fits(printing, reading) ? { set: key, at, languages: printing.languages } : [],
      ),
    );
    if (cards.length > 0) return cards;
  }
  return [];
}

function fits(printing: Printing, query: NumberQuery): boolean {
  const { label } = query;
  const hasLabel = label === undefined || printing.variants.some((it) => fold(it).endsWith(label));
  return hasNumber(printing, query) && hasTotal(printing, query) && hasLabel;
}

/** The lists run in step. */
interface Index {
  rows: (SearchRow & { card: Listed })[];
  /** Each row's names without their spaces, and with a bar on either side of each. */
  compact: string[];
  /** These have a space on either side of each word. */
  names: string[];
  texts: string[];
}

const indexOf = cached((file: Files["search"], lang: string): Index => {
  const rows = file.flatMap(({ set, rows }) =>
    rows.map((row) => ({ ...row, card: { set, at: row.at, languages: [lang] } })),
  );
  return {
    rows,
    compact: rows.map(({ names }) => `|${names.join("|").replaceAll(" ", "")}|`),
    names: rows.map(({ names }) => ` ${names.join(" ")} `),
    texts: rows.map(({ names, text }) => ` ${names.join(" ")} ${text} `),
  };
});

const NUMBERS = /^[\d ]+$/;

function byWords({ rows, compact, names, texts }: Index, allowed: number[], query: string): Results {
  const cardsAt = (found: number[]) => unique(found).flatMap((at) => rows[at]?.card ?? []);
  const phrase = foldWords(query);
  if (phrase === "") return { cards: cardsAt(allowed) };

  const matching = (searcher: uFuzzy, haystack: string[], text: string) =>
    termsOf(text).reduce(
      (found, term) =>
        NUMBERS.test(term)
          ? found.filter((at) => haystack[at]?.includes(` ${term} `))
          : (searcher.filter(haystack, term, found) ?? []),
      allowed,
    );
  const inName = matching(exact(), names, query);
  const inText = matching(exact(), texts, query);
  const name = fold(query);
  const startingSo = allowed.filter((at) => compact[at]?.includes(`|${name}`));
  const best = [
    startingSo.filter((at) => compact[at]?.includes(`|${name}|`)),
    inName.filter((at) => names[at]?.includes(` ${phrase} `)),
    startingSo,
    inName,
    inText.filter((at) => texts[at]?.includes(` ${phrase}`)),
    inText,
  ].flat();
  if (best.length > 0) return { cards: cardsAt(best) };
  return { cards: cardsAt(matching(oneSlip(), names, withoutCount(query))), isApproximate: true };
}

/** The words, folded. Numbers such as +1/+1 stay together, since they are matched whole. */
function termsOf(query: string): string[] {
  return query
    .split(/\s+/)
    .map(foldWords)
    .flatMap((term) => (NUMBERS.test(term) ? term : term.split(" ")))
    .filter(Boolean);
}
