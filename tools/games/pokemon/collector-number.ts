import { isEmpty, textAt, valueAt } from "../../util/json/value.js";
import type { RawCard } from "./card.js";
import { SIGNS } from "./names.js";
import { tidy } from "./tidy.js";
import type { CollectorNumber } from "../../generated/pokemon.js";

/** What the whole number says that the parts are. A number spelt in words has no `numeric` that we can derive. */
export function partsOf(full: string): Partial<CollectorNumber> & { numerator: string } {
  const whole = tidy(full);
  const slash = whole.indexOf("/");
  const numerator = slash === -1 ? whole : whole.slice(0, slash);
  const digits = numerator.replace(/\D/g, "");
  return {
    numerator: numerator.trim(),
    denominator: slash === -1 ? undefined : whole.slice(slash + 1).trim(),
    numeric: /^\d{1,15}$/.test(digits) ? Number(digits) : undefined,
  };
}

/** Whether a whole number has a form whose parts are beyond doubt, such as 025/165, TG01/TG30 or 025. */
export function isRegular(full: string): boolean {
  return /^[A-Z]*\d{1,9}[a-z]?(\/[A-Z]*\d+)?$/.test(tidy(full));
}

/** The number for a card that is filed under this one, padded like another numerator. A label has none. */
export function numberFor(filed: string, like = filed, denominator?: string): Partial<CollectorNumber> | undefined {
  const spelt = speltNumber(filed);
  if (!spelt && !isRegular(filed)) return undefined;
  const width = like.startsWith("0") || like.length > 2 ? 3 : 1;
  const numerator = /^\d+$/.test(filed) ? String(Number(filed)).padStart(width, "0") : (spelt?.numerator ?? filed);
  const full = denominator === undefined ? numerator : `${numerator}/${denominator}`;
  const numeric = spelt?.numeric ?? partsOf(full).numeric;
  return { full, numerator, ...(denominator === undefined ? {} : { denominator }), numeric };
}

const NUMBER_WORDS = ["ONE", "TWO", "THREE", "FOUR"];

/** 2 for "TWO", and 0 for a letter or a sign. */
export function numericOfWord(word: string): number {
  return NUMBER_WORDS.indexOf(word) + 1;
}

/** The number of a card that is filed under a letter, a word for a digit, or the name of a sign. */
function speltNumber(filed: string): Pick<CollectorNumber, "numerator" | "numeric"> | undefined {
  const sign = Object.keys(SIGNS).find((it) => textAt(SIGNS, it) === filed);
  const isSpelt = sign !== undefined || /^[A-Z]$/.test(filed) || NUMBER_WORDS.includes(filed);
  return isSpelt ? { numerator: sign ?? filed, numeric: numericOfWord(filed) } : undefined;
}

/** The value for a part of the number that is missing or not in quotes, if the other parts leave no doubt of it. */
export function derivedPart(card: RawCard, part: unknown): string | number | undefined {
  const written = (key: string) => {
    const value = valueAt(card, "collector_number", key);
    return isEmpty(value) ? undefined : value;
  };
  const [numerator, denominator] = [written("numerator"), written("denominator")];
  // Without a denominator, nothing says whether the card has none or it was left out too.
  const joined = [numerator, denominator];
  const isJoinable = written("full") === undefined && joined.every((value) => typeof value === "string");
  const full = textAt(written("full")) ?? (isJoinable ? joined.join("/") : undefined);
  if (full === undefined || !isRegular(full)) return undefined;

  const parts = { ...partsOf(full), full };
  const isBorneOut = (key: "numerator" | "denominator" | "numeric") => {
    const value = written(key);
    return value === undefined || value === parts[key] || Number(value) === Number(parts[key]);
  };
  if (!isBorneOut("numerator") || !isBorneOut("denominator")) return undefined;
  if (!isBorneOut("numeric")) return undefined;
  return part === "full" || part === "numerator" || part === "denominator" || part === "numeric"
    ? parts[part]
    : undefined;
}
