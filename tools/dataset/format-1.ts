// Dataset format 1 had upstream.<lang>.json for a set's cards, and community.json for its links and facts.

import { isObject, listAt, textAt, valueAt, type FieldPath } from "../util/json/value.js";
import type { Entries, SetFolder } from "./dataset.js";
import { digestsOf, packDigests } from "./digests.js";
import { addressOf } from "./layout.js";
import { linkFields } from "./links.js";
import { keysOf, redirectOf } from "./redirects.js";
import { factsOf } from "./set-facts.js";
import type { StoredFile } from "./stored-file.js";
import type { RecordEntry, Redirects } from "../generated/dataset.js";

const FILE = /\/(?:upstream\.([A-Za-z0-9-]+)|community)\.json$/;

export function isOfFormat1(path: string): boolean {
  return FILE.test(path);
}

/** The same record in today's format. Its digests are of the same kind. */
export function entriesOfFormat1(set: SetFolder, files: readonly StoredFile<unknown>[], redirects: Redirects): Entries {
  const { game } = set;
  const moves = new Map(Object.entries(redirects));
  const entries = new Map<string, RecordEntry>();
  const add = (key: string, more: RecordEntry) => entries.set(key, { ...entries.get(key), ...more });
  function repack(fields: readonly unknown[], packed: unknown): string {
    const digests = String(packed).split(",");
    return packDigests(game, new Map(digests.flatMap((digest, at) => (digest ? [[String(fields[at]), digest]] : []))));
  }

  for (const { path, value } of files) {
    const lang = FILE.exec(path)?.[1] ?? "";
    for (const [id, packed] of entriesAt(value, "cards")) {
      const community = /^file:(\S+) /.exec(id)?.[1];
      const name = community ?? game.identity.nameInHeldId?.(id, keysOf(set)) ?? id;
      add(`${lang}/${name}`, {
        origin: community ? "community" : "official",
        base: repack(listAt(value, "fields"), packed),
      });
      const moved = addressOf(redirectOf(set, moves, { set: set.key, lang, name }) ?? "");
      if (community && moved.set === set.key) add(`${moved.lang}/${moved.name}`, { origin: "community" });
    }
    for (const conflict of listAt(value, "conflicts")) {
      const key = `${lang}/${addressOf(textAt(conflict, "card") ?? "").name}`;
      const field = textAt(conflict, "field") ?? "";
      add(key, { conflicts: { ...entries.get(key)?.conflicts, [field]: valueAt(conflict, "theirs") } });
    }
    for (const [key, packed] of entriesAt(value, "links")) {
      const links = entriesAt(set.linksFile()?.value, ...key.split(" "));
      const ids = links.flatMap(([field, id]) =>
        /^(.+)_id$/.test(field) ? [[field.slice(0, -3), String(id)] as const] : [],
      );
      if (key.startsWith("variants ")) add(key, { base: repack(linkFields().variants, packed) });
      else add(key, { base: repack(linkFields().printings, packed), ids: Object.fromEntries(ids) });
    }
    for (const [name, found] of entriesAt(value, "disagreements")) {
      const disagreements = listAt(found).map((it) => ({
        field: textAt(it, "field") ?? "",
        values: Object.fromEntries(entriesAt(it, "values").map(([source, said]) => [source, String(said)])),
      }));
      add(`printings ${name}`, { disagreements });
    }
    const facts = valueAt(value, "facts");
    if (isObject(facts)) add("set", { base: packDigests(game, digestsOf(game, factsOf(facts))) });
  }
  return entries;
}

function entriesAt(value: unknown, ...path: FieldPath): [string, unknown][] {
  const found = valueAt(value, ...path);
  return isObject(found) ? Object.entries(found) : [];
}
