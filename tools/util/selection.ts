import picomatch from "picomatch";
import { compareText, unique } from "./collections.js";
import { UsageError } from "./errors.js";
import { listOf, quote } from "./wording.js";

/** A filter that a person typed. It remembers what it was asked about, to tell them of a term that matched nothing. */
export interface Selection {
  /** Whether any of the names for one thing is selected. Without terms, everything is. */
  has(...names: string[]): boolean;
  requireAllMatched(where: string): void;
}

const MOST_SHOWN = 40;

/** Terms may be globs, such as `sv*`. */
export function selectSets(terms: readonly string[] = []): Selection {
  return select("set", terms, (name, term) => picomatch.isMatch(name, term));
}

/** `es` stands for every kind of Spanish. */
export function selectLanguages(terms: readonly string[] = []): Selection {
  return select("language", terms, (name, term) => name === term || name.startsWith(`${term}-`));
}

function select(noun: string, terms: readonly string[], matches: (name: string, term: string) => boolean): Selection {
  const matching = new Map<string, string[]>();
  function termsFor(name: string): string[] {
    const found = matching.get(name) ?? terms.filter((term) => term && matches(name.toLowerCase(), term.toLowerCase()));
    matching.set(name, found);
    return found;
  }
  return {
    has: (...names) => terms.length === 0 || names.flatMap(termsFor).length > 0,
    requireAllMatched(where) {
      const matched = [...matching.values()].flat();
      const idle = unique(terms).filter((term) => !matched.includes(term));
      if (idle.length === 0) return;
      const known = listOf([...matching.keys()].sort(compareText), "and", MOST_SHOWN);
      throw new UsageError(
        `No ${noun} in ${where} matches ${listOf(idle.map(quote), "or")}.${known && ` Choose from ${known}.`}`,
      );
    },
  };
}
