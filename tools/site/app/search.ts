import uFuzzy from "@leeoniya/ufuzzy";
import { cached, lazy, unique } from "../../dataset/collections.js";
import { fold, foldWords, numberQueries, withoutCount, type NumberQuery } from "../../lookup/query.js";
import type { Files, Listed, Printing, SearchRow, SetEntry } from "../data.js";
import type { Read } from "./files.js";
import type { Params } from "./route.js";
import type { Site } from "./site.js";

export const FACETS = ["type", "rarity", "mark"] as const;
export const FILTERS = ["game", "set", ...FACETS] as const;
export const FILTER_NAMES = { game: "Game", set: "Set", type: "Type", rarity: "Rarity", mark: "Regulation mark" };

export interface Results {
  cards: Listed[];
  /** Whether nothing has the very words, and these are names that are spelt nearly so. */
  isApproximate?: boolean;
}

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
  const numbered = byNumber(read, sets, params.q ?? "");
  if (numbered?.length !== 0) return numbered && { cards: numbered };

  const file = site.languages.includes(site.lang) ? read("search", site.lang) : [];
  return file && byWords(indexOf(file, site.lang), new Set(sets.map(({ key }) => key)), params);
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

function allows(filter: string | undefined, values: readonly string[]): boolean {
  return !filter || values.includes(filter);
}

/** A code and a number name a card in any language. So does an id. */
function byNumber(read: Read, sets: readonly SetEntry[], query: string): Listed[] | undefined {
  const asId = query.trim().replace(/^(?:cards\/)?([\w-]+)\/(?:[a-z]{2}-\w+\/)?(\d+)\S*$/i, "$1 $2");
  for (const reading of unique([query, asId]).flatMap(numberQueries)) {
    const candidates = sets.filter(({ codes }) => codes.includes(reading.code)).slice(0, MOST_SETS_PER_CODE);
    const loaded = candidates.map(({ key }) => ({ key, printings: read("set", key)?.printings }));
    if (loaded.some(({ printings }) => !printings)) return undefined;
    const cards = loaded.flatMap(({ key, printings = [] }) =>
      printings.flatMap((printing, at) =>
        hasNumber(printing, reading) ? { set: key, at, languages: printing.languages } : [],
      ),
    );
    if (cards.length > 0) return cards;
  }
  return [];
}

function hasNumber({ numbers, variants }: Printing, { code, number, label }: NumberQuery): boolean {
  return (
    numbers.includes(`${code} ${number}`) && (label === undefined || variants.some((it) => fold(it).endsWith(label)))
  );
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

function byWords({ rows, compact, names, texts }: Index, sets: ReadonlySet<string>, params: Params): Results {
  const allowed = rows.flatMap((row, at) =>
    sets.has(row.card.set) && FACETS.every((key) => allows(params[key], row[key])) ? at : [],
  );
  const cardsAt = (found: number[]) => unique(found).flatMap((at) => rows[at]?.card ?? []);
  const query = params.q ?? "";
  const phrase = foldWords(query);
  if (phrase === "") return { cards: cardsAt(allowed) };

  const matching = (searcher: uFuzzy, haystack: string[], words: string) =>
    words.split(" ").reduce((found, word) => searcher.filter(haystack, word, found) ?? [], allowed);
  const inName = matching(exact(), names, phrase);
  const inText = matching(exact(), texts, phrase);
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
  return { cards: cardsAt(matching(oneSlip(), names, foldWords(withoutCount(query)))), isApproximate: true };
}
