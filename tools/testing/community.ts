// Sets as an import of the community sources leaves them.

import { number, pokemon } from "./cards.js";

/** The files that put cards of one set, given by variant id, on record as the community sources'. */
export function communityRecords(ids) {
  const files = {};
  for (const [set, lang, name] of ids.map((id) => id.split("/"))) {
    const record = (files[`cards/${set}/upstream.json`] ??= { formatVersion: 2, entries: {} });
    record.entries[`${lang}/${name}`] = { origin: "community", base: "" };
  }
  return files;
}

/** A Pokémon from before regulation marks. */
export const older = (at, changes = {}) =>
  pokemon({ regulation_mark: undefined, set_icon: "OLD_EN", collector_number: number(at), ...changes });
