import { looseName } from "../../dataset/loose-name.js";
import type { Files, Printing, SetEntry } from "../data.js";
import type { Read } from "./files.js";
import { bestLanguage, type Site } from "./site.js";

export interface Located {
  set: SetEntry;
  detail: Files["set"];
  at: number;
  printing: Printing;
  /** The variant's id as it is today. */
  id: string;
}

/** By its key, one that it had, or its code. */
export function findSet({ sets }: Site, key: string): SetEntry | undefined {
  const loose = key.toLowerCase();
  return (
    sets.find((set) => set.key === key) ??
    sets.find((set) => [set.key, ...set.formerKeys].includes(loose)) ??
    sets.find((set) => set.code?.toLowerCase() === loose)
  );
}

/** The card of a variant id or a printing id, following redirects. It is undefined while files load, and null if there is none. */
export function locate(read: Read, site: Site, steps: readonly string[]): Located | null | undefined {
  const isLiveSet = site.setOf(steps[0] ?? "") !== undefined;
  const live = isLiveSet ? liveCard(read, site, steps) : null;
  if (live !== null) return live;

  const redirects = read("redirects");
  if (!redirects) return undefined;
  const target = redirects.find(([from]) => isNamedBy(steps, from))?.[1];
  // Without a redirect, it may still be a card of a set that has another key now.
  return liveCard(read, site, target?.split("/") ?? steps);
}

/** The variant that stands for a printing, for a reader of this language. */
export function leadingId({ key }: SetEntry, { variants, languages }: Printing, lang: string): string {
  const folder = `${bestLanguage(languages, lang)}/`;
  return `${key}/${variants.find((it) => it.startsWith(folder)) ?? variants[0] ?? ""}`;
}

/** The id of the same card in another language, and in the same foil if it has that. */
export function translationOf({ set, printing, id }: Located, lang: string): string {
  const same = `${lang}/${id.split("/").at(-1) ?? ""}`;
  const variant =
    printing.variants.find((it) => it === same) ?? printing.variants.find((it) => it.startsWith(`${lang}/`));
  return variant ? `${set.key}/${variant}` : id;
}

function liveCard(read: Read, site: Site, [key = "", ...rest]: readonly string[]): Located | null | undefined {
  const set = findSet(site, key);
  if (!set) return null;
  const detail = read("set", set.key);
  if (!detail) return undefined;

  const { printings } = detail;
  const exact = rest.join("/");
  const isVariant = (variant: string) => isNamedBy([key, ...rest], `${key}/${variant}`);
  const printing =
    printings.find(({ variants }) => variants.includes(exact)) ??
    printings.find(({ name, variants }) =>
      rest.length === 1 ? looseName(name) === looseName(exact) : variants.some(isVariant),
    );
  if (!printing) return null;

  const named = printing.variants.find((it) => it === exact) ?? (rest.length > 1 && printing.variants.find(isVariant));
  const id = named ? `${set.key}/${named}` : leadingId(set, printing, site.lang);
  return { set, detail, at: printings.indexOf(printing), printing, id };
}

/** Letter case and leading zeros do not count. Two steps name the card in any language. */
function isNamedBy(steps: readonly string[], id: string): boolean {
  const own = id.split("/").filter((_, at) => steps.length !== 2 || at !== 1);
  return own.length === steps.length && own.every((step, at) => looseName(step) === looseName(steps[at] ?? ""));
}
