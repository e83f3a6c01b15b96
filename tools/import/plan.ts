import type { CardSet, Dataset } from "../dataset/dataset.js";
import { addressOf, cardPath } from "../dataset/layout.js";
import { addRedirects, type RedirectMap } from "../dataset/redirects.js";
import { differencesBetween } from "../dataset/stored-game.js";
import { sideBySide } from "../dataset/upstream-conflicts.js";
import { openRecords, recordedName } from "../dataset/upstream-record.js";
import { gameById } from "../games/index.js";
import { readWorkingTree } from "../games/open-dataset.js";
import type { Task } from "../io/threads.js";
import { openBatch, type IncomingCard } from "../sources/card-batch.js";
import { sources } from "../sources/index.js";
import { groupBy } from "../util/collections.js";
import { trackConflicts } from "./conflicts.js";
import { closeExports } from "./exports.js";
import { indexImportedFiles } from "./imported-files.js";
import { mergeCard, type MergeContext, type Outcome } from "./merge-card.js";
import { replacedRecordNotes, type LostField } from "./notes.js";
import { recordKeyOf, startPlacement, type PlannedFile } from "./placement.js";
import type { SetImport } from "./read-sources.js";
import { emptyReport, type ImportConflict, type ImportReport } from "./report.js";
import { planSetInfo } from "./set-info.js";

/** The text of files to write by their paths, in the order to write them. */
export interface SetPlan {
  files: Map<string, string>;
  records: [string, string][];
  changesRedirects: boolean;
  lost: LostField[];
  /** What it adds to the import's own. */
  report: ImportReport;
}

export const planSetTask: Task<{ root: string; redirects: RedirectMap; restore: boolean }, SetImport, SetPlan> = {
  url: import.meta.url,
  name: "planSetTask",
  start({ root, redirects, restore }) {
    const dataset = readWorkingTree(root);
    return (setImport) => planSet(dataset, setImport, redirects, restore);
  },
};

/** Works out what importing into one set changes. It updates the redirects, and writes nothing. */
function planSet(dataset: Dataset, setImport: SetImport, redirects: RedirectMap, restore: boolean): SetPlan {
  const report = emptyReport();
  const set = { ...dataset.readSetCards(setImport.key), game: gameById(setImport.game) };
  const { game } = set;
  const opened = setImport.batches.map((batch) => ({
    source: batch.source,
    cards: openBatch(batch).filter(({ lang }) => batch.languages.includes(lang)),
  }));
  const incomingCards = opened.flatMap(({ cards }) => cards).map((incoming) => underFirstName(set, incoming));
  const described = sources.flatMap((source) => {
    const own = opened.flatMap(({ source: id, cards }) => (id === source.id ? cards.map(({ card }) => card) : []));
    return source.describeSet?.(own) ?? [];
  });
  const [placement, records] = [startPlacement(dataset, set, redirects), openRecords(set)];
  const imported = indexImportedFiles(set, placement, records, redirects);
  const idOf = (incoming: IncomingCard) => {
    const key = recordKeyOf(game, incoming);
    return key === undefined ? undefined : `${incoming.lang} ${key}`;
  };
  const incomingKeys = new Set(incomingCards.flatMap((incoming) => idOf(incoming) ?? []));
  const conflicts = trackConflicts(set, placement, records);
  const context: MergeContext = {
    set,
    placement,
    records,
    imported,
    conflicts,
    restore,
    incomingKeys,
    unfinished: new Set(),
    recorded: [],
  };
  const plan: SetPlan = {
    files: planSetInfo(set, [...setImport.facts, ...described], report),
    records: [],
    changesRedirects: false,
    lost: [],
    report,
  };
  const quiet: PlannedFile[] = [];
  const joined = new Map<string, string>();

  function fill(incoming: IncomingCard, { planned, card, inherited = [] }: Outcome & { kind: "taken" }): void {
    const path = cardPath(addressOf(planned.id), game.files.extension);
    const isNew = planned.card === undefined;
    // A file counts once, however many of the incoming cards add to it.
    if (card !== planned.card && !plan.files.has(path)) (isNew ? report.added : report.updated).push(planned.id);
    else quiet.push(planned);
    if (card === planned.card) return;
    plan.files.set(path, game.files.print(card));
    for (const { field, after } of isNew ? [] : game.files.compare(planned.card, card)) {
      if (after === undefined) plan.lost.push({ id: planned.id, field });
    }
    planned.card = card;
    if (incoming.isMalformed) planned.malformedText = game.files.print(card);
    if (!isNew) return;
    planned.origin = incoming.origin;
    if (inherited.length > 0) report.inherited.push({ id: planned.id, fields: inherited });
    if (planned.twin)
      report.notes.push(`${planned.twin} is a hand-typed twin of ${planned.id}. Run cardstock dedupe to merge them.`);
    if (redirects.delete(planned.id)) {
      report.notes.push(`${planned.id} is a card of its own upstream, so it is no longer redirected.`);
      plan.changesRedirects = true;
    }
    if (planned.joinedFrom !== undefined) {
      joined.set(planned.joinedFrom, planned.id);
      plan.changesRedirects = true;
    }
  }

  const seen = new Map<string | undefined, { incoming: IncomingCard; outcome: Outcome }>();
  for (const incoming of inOrder(context, incomingCards)) {
    const id = idOf(incoming);
    const earlier = seen.get(id);
    const outcome = earlier ? repeat(set, earlier, incoming) : mergeCard(context, incoming);
    if (id !== undefined && !earlier) seen.set(id, { incoming, outcome });
    if (outcome.kind === "taken") fill(incoming, outcome);
    if (outcome.kind === "deleted") report.deleted.push(outcome.id);
    if (outcome.kind === "refused") {
      report.conflicts.push(refusalOf(set, incoming, outcome, earlier?.incoming.origin ?? outcome.planned.origin));
    }
  }

  if (joined.size > 0) addRedirects(redirects, joined);
  const { exports } = setImport;
  const byLanguage = groupBy([...incomingCards, ...exports], ({ lang }) => lang);
  const disputed = [...byLanguage].flatMap(([lang, [{ origin }]]) => conflicts.close(lang, origin));
  const disputedIds = new Set(disputed.map(({ id }) => id));
  report.conflicts = report.conflicts.concat(disputed);
  report.notes.push(...replacedRecordNotes(set, context.recorded, exports));
  report.read += incomingCards.length;
  report.unchanged += quiet.filter((planned) => !disputedIds.has(planned.id)).length;
  closeExports(context, exports, report);
  return { ...plan, records: records.changedFiles() };
}

/** A card stays in its file when upstream renumbers it. */
function underFirstName(set: CardSet, incoming: IncomingCard): IncomingCard {
  const name = incoming.upstreamId && recordedName(set, incoming.lang, incoming.upstreamId);
  return name ? { ...incoming, name } : incoming;
}

/**
 * Cards on record go first, so that a new one inherits from siblings that are up to date. An imported card can have
 * only one name, so it takes its file before a hand-typed one can.
 */
function inOrder({ set: { game }, records }: MergeContext, incomingCards: readonly IncomingCard[]): IncomingCard[] {
  const byRank = groupBy(incomingCards, (incoming) => {
    const upstream = recordKeyOf(game, incoming);
    return upstream === undefined ? "typed" : records.of(incoming.lang).cards.has(upstream) ? "known" : "new";
  });
  return [...(byRank.get("known") ?? []), ...(byRank.get("new") ?? []), ...(byRank.get("typed") ?? [])];
}

/** For an upstream id that comes twice in one import. The first version counts. */
function repeat(
  { game }: CardSet,
  first: { incoming: IncomingCard; outcome: Outcome },
  { card }: IncomingCard,
): Outcome {
  const { incoming, outcome } = first;
  if (outcome.kind !== "taken") return outcome;
  const { planned } = outcome;
  const fields = sideBySide(game, incoming.card, card, differencesBetween(game, incoming.card, card));
  return fields.length > 0 ? { kind: "refused", planned, fields } : { kind: "taken", planned, card: planned.card };
}

function refusalOf(
  { game }: CardSet,
  { origin }: IncomingCard,
  { planned, fields, obstacle }: Outcome & { kind: "refused" },
  first?: string,
): ImportConflict {
  const difference =
    first === undefined
      ? `It differs from the card in ${origin}.`
      : `It was written from ${first}, and ${origin} has another version of the card.`;
  const file = cardPath(addressOf(planned.id), game.files.extension);
  return { id: planned.id, file, source: origin, message: obstacle ?? difference, fields };
}
