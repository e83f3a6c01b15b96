import { childrenOf, type Tag } from "./card.js";
import { tableFor } from "./tag-table.js";

export const ENGLISH = "en-US";

/** The game's language codes, in the order that it expects. */
export function languageCodes(): readonly string[] {
  return tableFor("2014").types.get("language")?.values ?? [];
}

/** The BCP 47 tag for one of the game's codes. It has Japanese the wrong way round. */
export function standardTag(code: string): string {
  return code === "jp-JA" ? "ja-JP" : code;
}

/** The reverse, which gives English for a language that the game lacks. */
export function gameCode(lang: string): string {
  return languageCodes().find((code) => standardTag(code) === lang) ?? ENGLISH;
}

export function translationsOf(tag: Tag): Tag[] {
  return childrenOf(tag, "LOCALISED_TEXT");
}

export function languageOf({ attributes }: Tag): string {
  return attributes.get("LanguageCode") ?? "";
}

/** A tag's text in one language, which is empty if it has none. */
export function textIn(tag: Tag | undefined, code: string): string {
  const translation = tag && translationsOf(tag).find((candidate) => languageOf(candidate) === code);
  return translation?.text.trim() ?? "";
}

/** Whether every translation has a code that the game knows. If not, that is the mistake to report. */
export function hasKnownLanguages(tag: Tag): boolean {
  return translationsOf(tag).every((translation) => languageCodes().includes(languageOf(translation)));
}
