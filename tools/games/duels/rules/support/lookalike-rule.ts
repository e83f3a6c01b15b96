import type { CardSet } from "../../../../dataset/dataset.js";
import { digestOf } from "../../../../io/digest.js";
import { groupsBy, uniqueBy } from "../../../../util/collections.js";
import { keyOfFields } from "../../../../util/json/fields.js";
import { cached } from "../../../../util/memo.js";
import type { Explanation, Place } from "../../../../util/problem.js";
import type { DatasetRule, RuleInfo } from "../../../rule.js";
import type { DuelsCard } from "../../card.js";
import { COMMENTS, fieldsOf } from "../../fields.js";
import { FILENAME, filenameOf } from "../../identity.js";
import { duelsCardsOf } from "./cards-of.js";

/** The little that is kept of each card. */
export interface CardSummary {
  place: Place;
  set: string;
  filename: string;
  /** Equal for cards that are the same but for layout, comments, `FILENAME` and `MULTIVERSEID`. */
  content: string;
}

interface Definition extends Omit<RuleInfo, "severity"> {
  /** Cards that have this in common are look-alikes. */
  shared: (card: CardSummary) => string;
  /** Only the first card with each value of this counts, since the others have a finding of another rule. */
  apart: (card: CardSummary) => string;
  explain: (card: CardSummary, first: CardSummary) => Explanation;
}

const IGNORED = [FILENAME.join("."), "MULTIVERSEID.value", COMMENTS];

/** A warning on each card that resembles an earlier one. */
export function lookalikeRule({ shared, apart, explain, ...rule }: Definition): DatasetRule<CardSummary[]> {
  return {
    ...rule,
    severity: "warning",
    scope: "dataset",
    findsLookalikes: true,
    notesOn: (set) => cardSummariesIn(set),
    check: (sets) =>
      groupsBy(sets.flat(), shared).flatMap((group) => {
        const [first, ...others] = uniqueBy(group, apart);
        if (!first) return [];
        return others.map((card) => ({
          ...card.place,
          ...explain(card, first),
          related: [{ file: first.place.file, line: first.place.line }],
          subject: { path: FILENAME, value: card.filename },
        }));
      }),
  };
}

const cardSummariesIn = cached((set: CardSet): CardSummary[] =>
  duelsCardsOf(set).flatMap((file) => {
    const filename = filenameOf(file.card);
    return filename ? { place: file.at(FILENAME), set: set.key, filename, content: contentDigest(file.card) } : [];
  }),
);

function contentDigest(card: DuelsCard): string {
  const fields = new Map([...fieldsOf(card)].filter(([path]) => !IGNORED.includes(path)));
  // Where Lua has spaces and line breaks is layout too.
  return digestOf(keyOfFields(fields).replace(/ |\\[nt]/g, "")).sha256;
}
