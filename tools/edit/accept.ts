import { isDeepStrictEqual } from "node:util";
import { runRules } from "../analysis/run-rules.js";
import { termsOf } from "../dataset/acceptances.js";
import { changeCards, type Save } from "../dataset/change-cards.js";
import { isDistinct as isMarkedDistinct, requireInfo, type CardFile, type Dataset } from "../dataset/dataset.js";
import { newDeclarations } from "../dataset/declarations.js";
import { setInfoPath, type RootOptions } from "../dataset/layout.js";
import { filesMeant, resolveId, type NamedCard } from "../dataset/resolve-id.js";
import { contentOf } from "../dataset/stored-file.js";
import { holdsId } from "../dataset/stored-game.js";
import { withDeclarations } from "../games/declare.js";
import { openDataset } from "../games/open-dataset.js";
import { gameRules } from "../games/rules.js";
import type { Acceptance, SetInfo } from "../generated/dataset.js";
import { unique } from "../util/collections.js";
import { UsageError } from "../util/errors.js";
import { printJson } from "../util/json/value.js";
import { listOf, quote } from "../util/wording.js";

export interface AcceptOptions extends RootOptions {
  /** A variant id, which also stands for its foils that have the same finding, or a printing id. */
  id: string;
  /** The rule whose findings to accept. `duplicate` stands for `distinct`, and `schema` for `declare`. */
  rule?: string;
  /** Marks a hand-typed card as no duplicate of its look-alike. */
  distinct?: boolean;
  /** Declares the card's values that the schema lacks, such as a new stamp. */
  declare?: boolean;
  /** Why the card is right as it is, and where that can be seen. A declaration needs none. */
  reason?: string;
  /** Only the finding on this field. */
  field?: string;
}

export interface AcceptReport {
  /** The `set.json`, and the entries that it gained. */
  file: string;
  accepted: Acceptance[];
  distinct: NonNullable<SetInfo["distinct"]>;
  declared: { field: string; value: string }[];
}

/** Records in `set.json` that a card is right as it is. */
export function accept(options: AcceptOptions): Promise<AcceptReport> {
  return changeCards("accept", { root: options.root }, (save) => writeEntries(options, save));
}

async function writeEntries(options: AcceptOptions, save: Save): Promise<AcceptReport> {
  const { reason = "" } = options;
  const isDistinct = options.distinct === true || options.rule === "duplicate" || options.rule === "distinct";
  const isDeclared = options.declare === true || options.rule === "schema";
  const rule = ["duplicate", "distinct", "schema"].includes(options.rule ?? "") ? undefined : options.rule;
  if (rule === undefined && !isDistinct && !isDeclared) throw new UsageError("Give a rule, --distinct or --declare.");
  if (reason.trim() === "" && (isDistinct || rule !== undefined)) {
    throw new UsageError("Give the reason why the card is right as it is, with --reason.");
  }
  const dataset = openDataset(options);
  const card = resolveId(dataset, options.id);
  const old = requireInfo(card.set);
  const info = isDeclared ? withNewValues(dataset, card, options.id) : old;
  const distinct = isDistinct ? [{ card: distinctName(card), reason }] : [];
  const accepted = rule === undefined ? [] : await acceptancesFor(dataset, card, rule, options);
  const joined = <Entry>(held: Entry[] | undefined, added: Entry[]) =>
    added.length > 0 ? [...(held ?? []), ...added] : held;
  const file = setInfoPath(card.set.key);
  const entries = { distinct: joined(info.distinct, distinct), accepted: joined(info.accepted, accepted) };
  save([[file, printJson({ ...info, ...entries })]]);
  return { file, accepted, distinct, declared: newDeclarations(old, info) };
}

function withNewValues(dataset: Dataset, card: NamedCard, id: string): SetInfo {
  const info = filesMeant(card).reduce(
    (held, file) =>
      withDeclarations(dataset, { ...card.set, info: held }, { before: undefined, after: contentOf(file) }, true),
    card.set.info,
  );
  if (info !== card.set.info) return info;
  throw new UsageError(`${id} has no new value to declare. One is written in capitals, such as MOSS_FAIR.`);
}

function distinctName(card: NamedCard): string {
  const files = filesMeant(card);
  const [name = "", ...others] = unique(files.map((file) => file.name));
  const ids = files.map(({ id }) => id);
  if (others.length > 0) throw new UsageError(`Name the variant that is distinct: ${listOf(ids, "or", 4)}.`);
  if (isMarkedDistinct(card.set, name)) throw new UsageError(`${name} is marked as distinct already.`);
  if (files.every((file) => holdsId(card.set.game, contentOf(file)))) {
    throw new UsageError(
      `${listOf(ids)} has an upstream id, which decides what card it is. Mark the hand-typed look-alike instead.`,
    );
  }
  return name;
}

async function acceptancesFor(dataset: Dataset, card: NamedCard, rule: string, options: AcceptOptions) {
  const { reason = "", field } = options;
  const { set, variants, named } = card;
  const files = variants.filter(({ lang }) => !named || lang === named.lang);
  const spansSets = gameRules[set.game.id].some(({ id, scope }) => id === rule && scope === "dataset");
  const { problems } = await runRules(dataset, spansSets ? {} : { keys: [set.key] });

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
  return accepted;
}
