// What tests get for json-schema-to-typescript. Every whole bundle turns the same schemas into types, which takes
// longer than all the rest of a small bundle, so each answer is worked out once.

import { createRequire } from "node:module";

const library = createRequire(import.meta.url)("json-schema-to-typescript");
const compiled = new Map();

export function compile(...args) {
  const key = JSON.stringify(args);
  if (!compiled.has(key)) compiled.set(key, library.compile(...args));
  return compiled.get(key);
}
