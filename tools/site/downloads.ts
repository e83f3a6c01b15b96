import type { BundleData } from "../bundle/kind.js";
import { CHECKSUMS, MANIFEST } from "../bundle/manifest.js";
import { tableFiles } from "../bundle/tables/kinds.js";
import type { Manifest } from "../generated/dataset.js";
import { games } from "../games/index.js";
import type { Files } from "./data.js";

/** The files beside the site, and those that only a release has. */
export function downloadsOf({ sets }: BundleData, manifest: Manifest | null): Files["downloads"] {
  const filled = [...sets].filter(([, { languages }]) => Object.keys(languages).length > 0);
  const present = games.filter(({ id }) => filled.some(([, { format }]) => format === id));
  const archives = filled.flatMap(
    ([key, { format }]) => present.find(({ id }) => id === format)?.artifacts.archive?.nameOf(key) ?? [],
  );
  const named = (...names: string[]) => names.map((name) => ({ name }));
  return {
    json: manifest
      ? [...manifest.files.map(({ name, size, records }) => ({ name, size, records })), ...named(MANIFEST, CHECKSUMS)]
      : [],
    release: named(
      ...tableFiles(present.map(({ id }) => id)),
      ...archives,
      ...present.flatMap(({ artifacts }) => artifacts.conversion?.zip ?? []),
      CHECKSUMS,
    ),
  };
}
