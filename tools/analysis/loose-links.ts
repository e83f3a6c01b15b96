import type { SetFolder } from "../dataset/dataset.js";
import type { CardLinks } from "../dataset/links.js";
import { looseName } from "../dataset/loose-name.js";
import { valueAt } from "../util/json/value.js";

/** All the ids in a set's `links.json`. */
export function looseLinksIn(set: SetFolder): string[] {
  const { printings = {}, variants = {} } = set.linksFile()?.value ?? {};
  return [...Object.values(printings), ...Object.values(variants)].flatMap(idsIn).map(({ id }) => id);
}

export interface Link {
  source: string;
  /** As `looseId` gives it. */
  id: string;
}

export function idsIn(links: CardLinks): Link[] {
  return Object.keys(links).flatMap((key) => {
    const source = /^(.+)_id$/.exec(key)?.[1];
    return source === undefined ? [] : { source, id: looseId(String(valueAt(links, key))) };
  });
}

/** Letter case and the zeros before a card's number do not count. */
export function looseId(id: string): string {
  return id.toLowerCase().replace(/(?<=-)[^-]*$/, looseName);
}
