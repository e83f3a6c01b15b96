import { isOpen, recordedConflicts, WHOLE_CARD, type FileConflict } from "../../dataset/upstream-conflicts.js";
import type { Problem } from "../../util/problem.js";
import { atTheEnd, type DatasetRule } from "../../games/rule.js";
import { detached } from "../../util/collections.js";
import { listOf, quote } from "../../util/wording.js";

export const upstreamConflict: DatasetRule<Problem[]> = {
  id: "upstream-conflict",
  severity: "warning",
  scope: "dataset",
  doc: "No conflict with upstream is left on record. `cardstock settle` decides one.",
  notesOn: (set, _evidence, dataset) => detached(recordedConflicts(dataset, set).filter(isOpen).map(explain)),
  start: atTheEnd((problems) => problems.flat()),
};

function explain({ entry, file, fields }: FileConflict): Problem {
  const [first] = fields;
  const show = (value: unknown) => (value === null ? "nothing" : quote(value));
  const isWhole = entry.field === WHOLE_CARD;
  return {
    ...file.at(first?.field.split(".") ?? []),
    message: isWhole
      ? `Upstream now has this card too, but differs in ${listOf(fields.map(({ field }) => quote(field)))}.`
      : `${quote(entry.field)} was corrected to ${show(first?.ours)} here, and upstream has since changed it to ${show(entry.theirs)}.`,
    hint: `Check the printed card, and run cardstock settle ${file.id} with --ours or --theirs.`,
  };
}
