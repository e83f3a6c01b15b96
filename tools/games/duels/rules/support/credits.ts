import { isDay } from "../../../../util/days.js";
import { childOf, hasText, type DuelsCard, type Tag } from "../../card.js";

export interface Credit {
  tag: Tag;
  /** What stands between its commas. */
  entries: string[];
}

/** `AUTHOR`, `EDITORS` or `DATE`, unless it is missing or empty. */
export function creditsOf({ root }: DuelsCard, name: string): Credit | undefined {
  const tag = childOf(root, name);
  return tag && hasText(tag) ? { tag, entries: tag.text.split(",").map((entry) => entry.trim()) } : undefined;
}

/** A date of DD-MM-YY as year-month-day, if there is such a day. The game is from this century. */
export function dayOf(date: string): string | undefined {
  if (!/^\d\d-\d\d-\d\d$/.test(date)) return undefined;
  const day = `20${date.split("-").reverse().join("-")}`;
  return isDay(day) ? day : undefined;
}
