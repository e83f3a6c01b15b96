import type { FieldConflict } from "../../dataset/upstream-conflicts.js";
import { MOST_FIELDS, otherFieldLines, showValue } from "./lines.js";

export const SETTLE_ADVICE = "To settle a conflict, run cardstock settle <id> with --ours or --theirs.";

export function fieldConflictLines(fields: readonly FieldConflict[]): string[] {
  return [
    ...fields
      .slice(0, MOST_FIELDS)
      .flatMap(({ field, ours, theirs }) => [
        `  ${field}`,
        `    ours    ${showValue(ours)}`,
        `    theirs  ${showValue(theirs)}`,
      ]),
    ...otherFieldLines(fields.map(({ field }) => field)),
    "",
  ];
}
