import uFuzzy from "@leeoniya/ufuzzy";
import { unique } from "../../util/collections.js";
import { fold, foldWords } from "../../util/fold.js";
import { cached, lazy } from "../../util/memo.js";
import type { Files, Listed, SearchRow } from "../data.js";
import { unpackSearch } from "../search-file.js";

// All text is folded, so that spaces alone divide words, in any script.
const FOLDED = { unicode: true, interSplit: " ", intraSplit: null, intraChars: "[^ ]" };
const exact = lazy(() => new uFuzzy(FOLDED));
// eslint-disable-next-line @typescript-eslint/no-unsafe-enum-assignment -- the enum exists only in the library's types
const oneSlip = lazy(() => new uFuzzy({ ...FOLDED, intraMode: 1 }));

export type Row = SearchRow & { card: Listed };

/** The lists run in step. */
export interface Index {
  rows: Row[];
  /** Each row's names without their spaces, and with a bar on either side of each. */
  compact: string[];
  /** These have a space on either side of each word. */
  names: string[];
  texts: string[];
}

export function indexOver(rows: Row[]): Index {
  return {
    rows,
    compact: rows.map(({ names }) => `|${names.join("|").replaceAll(" ", "")}|`),
    names: rows.map(({ names }) => ` ${names.join(" ")} `),
    texts: rows.map(({ names, text }) => ` ${names.join(" ")} ${text} `),
  };
}

export const indexOfLanguage = cached((file: Files["search"], lang: string) =>
  indexOver(unpackSearch(file).map(({ set, ...row }) => ({ ...row, card: { set, at: row.at, languages: [lang] } }))),
);

const NUMBERS = /^[\d ]+$/;

/** The positions of the rows that have every word, among those that are `allowed`. Names come first. */
export function withWords({ compact, names, texts }: Index, allowed: number[], query: string): number[] {
  const phrase = foldWords(query);
  if (phrase === "") return allowed;
  const inName = matching(exact(), names, allowed, query);
  const inText = matching(exact(), texts, allowed, query);
  const name = fold(query);
  const startingSo = allowed.filter((at) => compact[at]?.includes(`|${name}`));
  return unique(
    [
      startingSo.filter((at) => compact[at]?.includes(`|${name}|`)),
      inName.filter((at) => names[at]?.includes(` ${phrase} `)),
      startingSo,
      inName,
      inText.filter((at) => texts[at]?.includes(` ${phrase}`)),
      inText,
    ].flat(),
  );
}

/** The same for names that are one slip away. Nearly every name is that near to one or two letters. */
export function withSimilarName({ names }: Index, allowed: number[], name: string): number[] {
  return fold(name).length < 3 ? [] : matching(oneSlip(), names, allowed, name);
}

function matching(searcher: uFuzzy, haystack: string[], allowed: number[], text: string): number[] {
  return termsOf(text).reduce(
    (found, term) =>
      NUMBERS.test(term)
        ? found.filter((at) => haystack[at]?.includes(` ${term} `))
        : (searcher.filter(haystack, term, found) ?? []),
    allowed,
  );
}

/** The words, folded. Numbers such as +1/+1 stay together, since they are matched whole. */
function termsOf(query: string): string[] {
  return query
    .split(/\s+/)
    .map(foldWords)
    .flatMap((term) => (NUMBERS.test(term) ? term : term.split(" ")))
    .filter(Boolean);
}
