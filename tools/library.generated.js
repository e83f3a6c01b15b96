// Generated from index.ts by `npm run generate`. Do not edit.

import { load } from "./load.js";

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
} = load("index.ts");
