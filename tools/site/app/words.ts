import { compareText } from "../../util/collections.js";
import { lazy } from "../../util/memo.js";
import type { SetEntry } from "../data.js";
import { bestLanguage } from "./site.js";

const languageNames = lazy(() => new Intl.DisplayNames("en", { type: "language", languageDisplay: "standard" }));

/** "de" for `de-DE`, but the whole tag where the site has the language of more than one region. */
export function shortTag(tag: string, all: readonly string[]): string {
  const spoken = (it: string) => it.split("-")[0] ?? it;
  return all.some((it) => it !== tag && spoken(it) === spoken(tag)) ? tag : spoken(tag);
}

/** "German", or "Spanish (Spain)" where the site has more than one Spanish. */
export function languageName(tag: string, all: readonly string[]): string {
  try {
    return languageNames().of(shortTag(tag, all)) ?? tag;
  } catch {
    // A folder's name need not be a language's tag.
    return tag;
  }
}

/** In the order of their names. */
export function namedLanguages(tags: readonly string[], all: readonly string[]): { tag: string; name: string }[] {
  return tags.map((tag) => ({ tag, name: languageName(tag, all) })).sort((a, b) => compareText(a.name, b.name));
}

export function setName({ names, key }: SetEntry, lang: string): string {
  return names[bestLanguage(Object.keys(names), lang)] || key;
}

export function dateOf(day: string): string {
  const date = new Date(day);
  return isNaN(date.getTime()) ? day : date.toLocaleDateString("en-GB", { dateStyle: "medium", timeZone: "UTC" });
}

/** Those of some notes that say anything, with dots between them. */
export function dotted(notes: readonly unknown[]): string {
  return notes.filter(Boolean).join(" · ");
}

export function fileSize(bytes: number): string {
  return bytes < 1e6 ? `${Math.ceil(bytes / 1e3)} kB` : `${(bytes / 1e6).toFixed(1)} MB`;
}
