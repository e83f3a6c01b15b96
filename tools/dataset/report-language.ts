import type { NonEmpty } from "../util/collections.js";

type InLanguage = { lang: string };

/** The variant that stands for the others: one in the first of some languages that any is in, or else the first. */
export function preferring<T extends InLanguage>(variants: Readonly<NonEmpty<T>>, ...languages: string[]): T;
export function preferring<T extends InLanguage>(variants: readonly T[], ...languages: string[]): T | undefined;
export function preferring<T extends InLanguage>(variants: readonly T[], ...languages: string[]): T | undefined {
  return languages.flatMap((wanted) => variants.find(({ lang }) => lang === wanted) ?? [])[0] ?? variants[0];
}

/** Reports are in English, so that variant leads. */
export const REPORT_LANGUAGE = "en-US";
