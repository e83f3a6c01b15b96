import { isDeepStrictEqual } from "node:util";
import { termsOf } from "../dataset/acceptances.js";
import { changeCards, type Save } from "../dataset/change-cards.js";
import { requireInfo, type CardFile } from "../dataset/dataset.js";
import { setInfoPath, type RootOptions } from "../dataset/layout.js";
import { filesMeant, resolveId } from "../dataset/resolve-id.js";
import type { Acceptance } from "../dataset/types.generated.js";
import { gameOf } from "../games/index.js";
import { openDataset } from "../games/open-dataset.js";
import { unique } from "../util/collections.js";
import { UsageError } from "../util/errors.js";
import { printJson } from "../util/json/value.js";
import { listOf, quote } from "../util/wording.js";
import { runRules } from "./run-rules.js";

export interface AcceptOptions extends RootOptions {
  /** A variant id, which also stands for its foils that have the same finding, or a printing id. */
  id: string;
  rule: string;
  /** Why the card is right as it is, and where that can be seen. */
  reason: string;
  /** Only the finding on this field. */
  field?: string;
}

export interface AcceptReport {
  /** The `set.json`, and the entries that it gained. */
  file: string;
  accepted: Acceptance[];
}

/** Records that a rule's findings on a card are true of the printed one. */
export function accept(options: AcceptOptions): Promise<AcceptReport> {
  return changeCards("accept", { root: options.root }, (save) => acceptFindings(options, save));
}

async function acceptFindings(options: AcceptOptions, save: Save): Promise<AcceptReport> {
  const { rule, reason, field } = options;
  if (reason.trim() === "") throw new UsageError("Give the reason why the card is right as it is.");
  const dataset = openDataset(options);
  const card = resolveId(dataset, options.id);
  const { set, variants, named } = card;
  const info = requireInfo(set);
  const files = variants.filter(({ lang }) => !named || lang === named.lang);
  const spansSets = gameOf(set).rules.some(({ id, scope }) => id === rule && scope === "dataset");
  const { problems } = await runRules(dataset, spansSets ? undefined : [set.key]);

  const termsIn = (some: readonly CardFile[]) =>
    some.flatMap((file) =>
      problems.flatMap((it) =>
        it.subject && it.file === file.path ? { ...termsOf(file, it.rule.id, it.subject), reason } : [],
      ),
    );
  const open = termsIn(filesMeant(card));
  const meant = open.filter((entry) => entry.rule === rule && (field === undefined || entry.field === field));
  // A foil that has the very same finding has the same misprint.
  const accepted = termsIn(files).filter((entry) =>
    meant.some((it) => isDeepStrictEqual({ ...it, card: entry.card }, entry)),
  );
  if (accepted.length === 0) {
    const others = listOf(unique(open.map((entry) => `${entry.rule} in ${entry.field}`)));
    const where = field === undefined ? "" : ` in ${quote(field)}`;
    throw new UsageError(
      `${options.id} has no finding of ${quote(rule)}${where} to accept.${others && ` It has ${others}.`}`,
    );
  }
  const file = setInfoPath(set.key);
  save([[file, printJson({ ...info, accepted: [...(info.accepted ?? []), ...accepted] })]]);
  return { file, accepted };
}
