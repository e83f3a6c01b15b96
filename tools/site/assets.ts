import { createHash } from "node:crypto";
import { mkdirSync, renameSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { gzipSync } from "node:zlib";
import { attempt } from "../util/errors.js";
import { fileName, type Files } from "./data.js";

/** The folder of the script, the styles and the data that they read. */
export interface Assets {
  write(name: string, bytes: Uint8Array): void;
  save<Kind extends keyof Files>(kind: Kind, keys: (string | number)[], content: Files[Kind]): void;
  /** Of all that was written, in order. */
  digest(): string;
}

export const ASSETS_NAME = /^assets-[0-9a-f]{12}$/;

export function openAssets(site: string): Assets {
  const folder = join(site, "assets");
  const hash = createHash("sha256");

  function write(name: string, bytes: Uint8Array, stored = bytes): void {
    const path = join(folder, name);
    hash.update(name).update(bytes);
    attempt("write the site", () => {
      mkdirSync(dirname(path), { recursive: true });
      writeFileSync(path, stored);
    });
  }

  return {
    write,
    save(kind, keys, content) {
      const json = Buffer.from(JSON.stringify({ kind, content }));
      // The bytes of node:zlib differ between builds of Node, which would not do for a bundle. But it is far quicker.
      write(fileName(kind, ...keys), json, gzipSync(json));
    },
    digest: () => hash.digest("hex"),
  };
}

/** Names the folder after its content, so that a browser's cache never mixes two builds. It gives that name. */
export function sealAssets(site: string, digests: readonly string[]): string {
  const name = `assets-${createHash("sha256").update(digests.join()).digest("hex").slice(0, 12)}`;
  attempt("write the site", () => {
    renameSync(join(site, "assets"), join(site, name));
  });
  return name;
}
