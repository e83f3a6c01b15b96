import { createRequire } from "node:module";

interface Libraries {
  "@rgrove/parse-xml": typeof import("@rgrove/parse-xml");
  "ajv/dist/2020.js": typeof import("ajv/dist/2020.js");
  "cli-progress": typeof import("cli-progress");
  "csv-stringify/sync": typeof import("csv-stringify/sync");
  fflate: typeof import("fflate");
  "follow-redirects": typeof import("follow-redirects");
  "iconv-lite": typeof import("iconv-lite");
  "node-sqlite3-wasm": typeof import("node-sqlite3-wasm");
  "simple-git": typeof import("simple-git");
  luaparse: typeof import("luaparse");
}

/** Loads a library at its first use, for code that every command imports but few reach, and that cannot await. */
export const library: <Name extends keyof Libraries>(name: Name) => Libraries[Name] = createRequire(import.meta.url);
