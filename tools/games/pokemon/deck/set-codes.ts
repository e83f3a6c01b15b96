import type { Reference } from "../../profile.js";
import { setIdOf } from "../pokemontcg/set-ids.js";
import table from "./set-codes.json" with { type: "json" };

/** A line of set-codes.json: what deck lists call a set's cards, beyond the code in its set.json. */
interface SetCodes {
  set: string;
  codes: string[];
  /** It holds for the numbers that start with these letters, which lists leave out. */
  prefix?: string;
  /** Lists number a gallery on from the end of its main set. */
  add?: number;
  /** Lists number these printings from 1, whatever they have in print. */
  order?: string[];
  /** The dialects whose exports write the first code. */
  written?: string[];
  /** Those that cannot read the set's cards at all. */
  refused?: string[];
}

const SET_CODES: SetCodes[] = table;

/** Undefined if the line does not hold for the card. */
function listedNumber({ prefix = "", add, order }: SetCodes, number: string, printing: string): string | undefined {
  if (order) return order.includes(printing) ? String(order.indexOf(printing) + 1) : undefined;
  if (!number.startsWith(prefix)) return undefined;
  const rest = number.slice(prefix.length).replace(/^0+(?=\d)/, "");
  return add === undefined ? rest : String(parseInt(rest) + add);
}

function linesFor(keys: readonly string[]): SetCodes[] {
  return SET_CODES.filter(({ set }) => keys.includes(set));
}

export function references(keys: readonly string[], number: string, printing: string): Reference[] {
  const listed = linesFor(keys).flatMap((line) => {
    const its = listedNumber(line, number, printing);
    // A promo is also listed with its letters, as in SMP SM30.
    const numbers = its === undefined ? [] : line.prefix ? [its, number] : [its];
    return line.codes.flatMap((code) => numbers.map((it) => ({ code, number: it })));
  });
  return [...listed, ...keys.map((key) => ({ code: setIdOf(key), number }))];
}

/** The code and the number that a dialect writes: null if it refuses the card, and undefined if they are the usual ones. */
export function listingIn(dialect: string, keys: readonly string[], number: string, printing: string) {
  const lines = linesFor(keys);
  if (lines.some(({ refused }) => refused?.includes(dialect))) return null;
  const listings = lines.flatMap((line) => {
    const its = line.written?.includes(dialect) ? listedNumber(line, number, printing) : undefined;
    return its === undefined ? [] : `${line.codes[0] ?? ""} ${its}`;
  });
  return listings.at(0);
}
