import type { BundleData } from "../bundle/kind.js";
import { CHECKSUMS, MANIFEST } from "../bundle/manifest.js";
import { DATABASE } from "../bundle/tables/sqlite.js";
import { wadName } from "../games/duels/wad/mod.js";
import { games } from "../games/index.js";
import { POKEMONTCG_ZIP } from "../games/pokemon/pokemontcg/index.js";
import type { Manifest } from "../generated/dataset.js";
import type { Files } from "./data.js";

/** The files beside the site, and those that only a release has. */
export function downloadsOf({ sets }: BundleData, manifest: Manifest | null): Files["downloads"] {
  const filled = [...sets].filter(([, { languages }]) => Object.keys(languages).length > 0);
  const present = games.filter(({ id }) => filled.some(([, { format }]) => format === id));
  const archives = filled.flatMap(([key, { format }]) => (format === "duels" ? wadName(key) : []));
  const named = (...names: string[]) => names.map((name) => ({ name }));
  return {
    json: manifest
      ? [...manifest.files.map(({ name, size, records }) => ({ name, size, records })), ...named(MANIFEST, CHECKSUMS)]
      : [],
    release: named(
      DATABASE,
      ...present.flatMap(({ id }) => ["ndjson.gz", "csv", "parquet"].map((extension) => `${id}.${extension}`)),
      ...archives,
      ...present.flatMap(({ id }) => (id === "pokemon" ? POKEMONTCG_ZIP : [])),
      CHECKSUMS,
    ),
  };
}
