import { cached } from "../../util/memo.js";
import { capitalize, listOf, nearestWord, quote } from "../../util/wording.js";
import type { DuelsValueType } from "../../generated/duels.js";

/** What is wrong with an attribute's value. */
export interface ValueProblem {
  /** False where the game may well take the value. */
  isCertain: boolean;
  /** Follows the value in a sentence. */
  clause: string;
  hint: string;
  /** The right value, if there can be only one. */
  correction?: string;
}

const patternOf = cached(({ pattern = "" }: DuelsValueType) => new RegExp(pattern, "u"));

export function judge(value: string, type: DuelsValueType): ValueProblem | undefined {
  if (isKnown(value, type)) return undefined;
  const { noun, values = [], others, lenient = false } = type;
  const isWellFormed = patternOf(type).test(value);
  const correction = correctionOf(value, type);
  const nearest = correction ?? (value === "" ? undefined : nearestWord(value, values));
  if (isWellFormed && others === "expected" && nearest === undefined) return undefined;

  const isOnlyUnlisted = isWellFormed && others !== undefined;
  const isTolerated =
    (value === "" && type.toleratesEmpty === true) ||
    (type.letterCase === "tolerated" && correction === value.toUpperCase());
  return {
    isCertain: !lenient && !isOnlyUnlisted && !isTolerated,
    clause:
      slipIn(value, correction) ?? `is not ${isOnlyUnlisted || (lenient && isWellFormed) ? "known as " : ""}${noun}`,
    hint: nearest === undefined ? `Write ${formOf(type, isWellFormed)}.` : `Did you mean ${quote(nearest)}?`,
    correction,
  };
}

function slipIn(value: string, correction = ""): string | undefined {
  if (correction === "") return undefined;
  if (value.replace(/\s/g, "") === correction.replace(/\s/g, "")) return "has a stray space";
  return value.toLowerCase() === correction.toLowerCase() ? "is in the wrong letter case" : undefined;
}

export function formOf({ form, values }: DuelsValueType, isWellFormed: boolean): string {
  return values && (isWellFormed || form === undefined) ? listOf(values, "or", 20) : (form ?? "any text");
}

function isKnown(value: string, type: DuelsValueType): boolean {
  const fold = (text: string) => (type.letterCase === "ignored" ? text.toLowerCase() : text);
  return type.values ? type.values.some((known) => fold(known) === fold(value)) : patternOf(type).test(value);
}

/** The valid value that differs from this one only in spaces, letter case or a well-known slip. */
function correctionOf(written: string, type: DuelsValueType): string | undefined {
  const value = written.trim().replace(/(?<=[{}])\s+|(?<!\s)\s+(?=[{}])/g, "");
  const isSame = (other: string) => other.toLowerCase() === value.toLowerCase();
  const listed = Object.entries(type.mistakes ?? {}).find(([wrong]) => isSame(wrong))?.[1] ?? type.values?.find(isSame);
  const constant = value.toUpperCase().replace(/^TRIGGER_/, "");
  const titled = value.toLowerCase().replace(/\p{L}[\p{L}'’]*/gu, capitalize);
  const isValid = (candidate: string) =>
    candidate !== written && (type.others === "expected" ? patternOf(type).test(candidate) : isKnown(candidate, type));
  return listed ?? [value, constant, titled].find(isValid);
}
