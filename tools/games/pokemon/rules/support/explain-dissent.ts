import { groupBy, type NonEmpty } from "../../../../util/collections.js";
import { valueAt } from "../../../../util/json/value.js";
import { firstDifference, listOf, quote } from "../../../../util/wording.js";
import type { Evidence, Problem } from "../../../rule.js";
import { MOST_DIFFERENCES } from "../../editing/different-cards.js";
import { entryName } from "../../field-names.js";
import { problemOf, relatedAt } from "./card-rule.js";
import { isAccepted, type Claim, type Dissent, type Side } from "./dispute.js";

const CONTEXT = 20;
/** Enough for the foils of a card in every language. Of more, a finding lists only the first few. */
const MOST_PLACES = 40;

export interface DissentWording {
  /** Names the other side in a message, such as "en-US and fr-FR". */
  nameOf: (side: Side) => string;
  advice: string;
  /** Set where two cards may well be different ones, so that a file with too many differences is no finding. */
  allowsOtherCards?: true;
}

export function explainDissent({ claim, against, isOutvoted }: Dissent, { nameOf, advice }: DissentWording): Problem {
  const [ours, theirs] = contrast(claim, against[0]);
  const related = placesOf(against);
  const where = related.slice(0, 1).map(({ file, line }) => `${file}:${line}`);
  return problemOf(claim.variant.file, {
    path: claim.path,
    message: `${labelOf(claim)} ${ours} here, but ${theirs} in ${nameOf(against)} (${where.join()}).`,
    hint: `${isOutvoted ? "" : "There is no majority, so either may be wrong. "}${advice}`,
    related,
  });
}

/** One finding for each difference, or a single one for a file that has too many to be the same card. */
export function explainDissents(dissents: Dissent[], wording: DissentWording, evidence: Evidence): Problem[] {
  const problems = (some: Dissent[]) => some.map((dissent) => explainDissent(dissent, wording));
  const byAcceptance = groupBy(dissents, ({ claim }) => isAccepted(claim, evidence));
  const accepted = byAcceptance.get(true) ?? [];
  const open = groupBy(byAcceptance.get(false) ?? [], ({ claim }) => claim.variant.file.path);
  const explainFile = (inFile: NonEmpty<Dissent>) => {
    if (inFile.length <= MOST_DIFFERENCES) return problems(inFile);
    return wording.allowsOtherCards ? [] : sumUp(inFile, wording);
  };
  return [...problems(accepted), ...[...open.values()].flatMap(explainFile)];
}

function sumUp(dissents: NonEmpty<Dissent>, { nameOf }: DissentWording): Problem {
  const [{ claim, against }] = dissents;
  const covers = dissents.map((dissent) => dissent.claim.path);
  const fields = covers.map((path) => quote(path.join(".")));
  return problemOf(claim.variant.file, {
    path: claim.path,
    covers,
    message: `This seems to be another card than in ${nameOf(against)}: it differs in ${listOf(fields, "and", 6)}.`,
    hint: "Check its number, and the order of its attacks. A different card of the same number takes cardstock accept <id> --distinct.",
    related: placesOf(against),
  });
}

export function labelOf({ label, path, variant }: Claim): string {
  return label.replace("@", () => entryName(valueAt(variant.card, ...path.slice(0, 2))) ?? "its entry");
}

export function placesOf(claims: readonly Claim[]): { file: string; line: number }[] {
  return (claims.length > MOST_PLACES ? claims.slice(0, 4) : claims).map(({ variant: { file }, path }) =>
    relatedAt(file, path),
  );
}

/** Both values as a message shows them. Long texts are cut down to where they part. */
export function contrast(ours: Claim, theirs: Claim): [string, string] {
  const [a, b] = [String(ours.value ?? ""), String(theirs.value ?? "")];
  const start = firstDifference(a, b);
  const from = start > CONTEXT ? a.lastIndexOf(" ", start - CONTEXT) + 1 : 0;
  const show = ({ value, fold, label }: Claim) => {
    if (value === undefined) return label.endsWith(" has") ? "nothing" : "missing";
    return fold ? quote(`${from > 0 ? "…" : ""}${String(value).slice(from)}`) : String(value);
  };
  return [show(ours), show(theirs)];
}
