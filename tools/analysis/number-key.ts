// It runs in a browser too.

import { fold } from "../util/fold.js";

/** What a card is looked up by: a code, or the total that is printed after its number, and that number. */
export function numberKey({
  code,
  number = "",
  total = "",
}: {
  code?: string;
  number?: string;
  total?: string;
}): string {
  return `${code === undefined ? `/${looseNumber(total)}` : fold(code)} ${looseNumber(number)}`;
}

/** The part of such a key that stands for the set. */
export function codeInKey(key: string): string {
  return key.slice(0, key.indexOf(" "));
}

/** Equal for 025 and 25, and for GG06 and gg6. */
function looseNumber(number: string): string {
  return number.toLowerCase().replace(/(?<=^[a-z]*)0+(?=\d)/, "");
}
