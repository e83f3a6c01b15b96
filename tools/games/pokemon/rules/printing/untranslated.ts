import { groupsBy } from "../../../../util/collections.js";
import type { PrintingRule } from "../../../rule.js";
import { problemOf } from "../support/card-rule.js";
import { comparableAmong } from "../support/comparable.js";
import { settle, type Claim } from "../support/dispute.js";
import { labelOf, placesOf } from "../support/explain-dissent.js";
import { proseFacts } from "../support/facts.js";

/** Two languages other than English can word a shorter text alike. */
const LONG = 30;

/** Both kinds of Spanish count as one. */
const tongueOf = ({ checked }: Claim) => checked.file.lang.slice(0, 2);

export const untranslated: PrintingRule = {
  id: "untranslated",
  severity: "warning",
  scope: "printing",
  doc: "Rules text and flavor text are not the same in two languages. Names may be, and so may a short text in two languages other than English.",
  supersedes: ["usual-wording"],
  check(files, set, evidence) {
    if (new Set(files.map(({ lang }) => lang)).size < 2) return [];
    const claims = comparableAmong(files, set).flatMap((checked) =>
      proseFacts(checked.card).flatMap((fact) => (fact.value === undefined ? [] : { ...fact, checked })),
    );
    return groupsBy(claims, ({ value }) => value)
      .filter((alike) => String(alike[0].value).length > LONG || alike.some((claim) => tongueOf(claim) === "en"))
      .flatMap((alike) => settle(groupsBy(alike, tongueOf), () => 0, evidence))
      .map(({ claim, against }) =>
        problemOf(claim.checked.file, {
          path: claim.path,
          message: `${labelOf(claim)} the same here as in ${against[0].checked.file.lang}, so one of them is not translated.`,
          hint: `Copy it from the ${claim.checked.file.lang} card.`,
          related: placesOf(against),
        }),
      );
  },
};
