import type { Conflict } from "./resolve.js";

export const DUPLICATE_ADVICE =
  "Run cardstock dedupe --write to merge them. A hand-typed variant that no field tells apart, such as a stamped one, takes cardstock accept <id> --distinct instead.";

/** How a person settles each kind of conflict. */
export const CONFLICT_ADVICE: Record<Conflict["reason"], string> = {
  "same-upstream-id":
    'If they are one card, correct the wrong file to match. If not, correct the id, or remove "ext" and "images" from a new card that began as a copy.',
  "same-variant":
    "If they are one card, correct the wrong file to match. If they are different cards, run cardstock accept <id> --distinct for the hand-typed one.",
  "same-name": "Remove the file that is out of date. If it is a new card that began as a copy, give it its own name.",
  "fits-several":
    "If it is one of them, remove the hand-typed file. If it is a card of its own, run cardstock accept <id> --distinct.",
};
