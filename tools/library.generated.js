// Generated from index.ts by `npm run generate`. Do not edit.

import process from "node:process";
import { register } from "tsx/cjs/api";

// The namespace keeps tsx away from the program's own files. It switches source maps on, which is not for it to say.
const { sourceMapsEnabled } = process;
const { require } = register({ namespace: "cardstock" });
process.setSourceMapsEnabled(sourceMapsEnabled);

export const {
  CardstockError,
  DataError,
  InvalidDatasetError,
  UsageError,
  accept,
  bundle,
  comment,
  dedupe,
  diff,
  editCard,
  findCards,
  findReprints,
  fix,
  importCards,
  move,
  newCard,
  publish,
  pull,
  release,
  review,
  settle,
  showCard,
  site,
  stats,
  validate,
  verify,
} = require("./index.ts", import.meta.url);
