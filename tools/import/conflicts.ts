import type { CardSet } from "../dataset/dataset.js";
import { addressOf, cardPath, variantId } from "../dataset/layout.js";
import type { RecordedConflict } from "../dataset/types.generated.js";
import { fieldsInConflict, storedValue, WHOLE_CARD } from "../dataset/upstream-conflicts.js";
import type { Records } from "../dataset/upstream-record.js";
import type { IncomingCard } from "../sources/card-batch.js";
import { groupBy } from "../util/collections.js";
import type { Placement } from "./placement.js";
import type { ImportConflict } from "./report.js";

/** The conflicts in a set's records, during an import. */
export interface ConflictTracker {
  /** The fields of a card that are still in conflict. */
  openIn(card: { lang: string; name: string }): string[];
  /** Replaces a card's conflicts with upstream's present values of these fields. */
  record(incoming: IncomingCard, fields: readonly string[]): void;
  /** Forgets the conflicts of a language that no file has any more, and gives the rest. */
  close(lang: string, source: string): ImportConflict[];
}

export function trackConflicts({ key, game }: CardSet, placement: Placement, records: Records): ConflictTracker {
  const plannedFileOf = ({ card }: RecordedConflict) => placement.existing({ ...addressOf(card), set: key });
  const nameOf = ({ card }: RecordedConflict) => addressOf(card).name;
  function fieldsOf(entry: RecordedConflict) {
    const planned = plannedFileOf(entry);
    return planned?.card === undefined ? [] : fieldsInConflict(game, entry, planned.id, planned.card);
  }

  const byLanguage = new Map<string, Map<string, RecordedConflict[]>>();
  /** A language's conflicts by their card's name, until `close` puts them back on record. */
  function conflictsIn(lang: string): Map<string, RecordedConflict[]> {
    const byName = byLanguage.get(lang) ?? groupBy(records.of(lang).conflicts, nameOf);
    byLanguage.set(lang, byName);
    return byName;
  }

  return {
    openIn: ({ lang, name }) =>
      (conflictsIn(lang).get(name) ?? []).flatMap((entry) => (fieldsOf(entry).length > 0 && entry.field) || []),
    record(incoming, fields) {
      const entries = fields.map((field) => {
        return { card: variantId(incoming), field, theirs: storedValue(game, incoming.card, field) };
      });
      conflictsIn(incoming.lang).set(incoming.name, entries);
    },
    close(lang, source) {
      const snapshot = records.of(lang);
      // Nobody knows what a file that cannot be read holds.
      snapshot.conflicts = [...conflictsIn(lang).values()]
        .flat()
        .filter((entry) => plannedFileOf(entry)?.obstacle ?? fieldsOf(entry).length > 0);
      return [...groupBy(snapshot.conflicts, plannedFileOf)].flatMap(([planned, entries]) => {
        if (!planned || planned.obstacle) return [];
        const message =
          entries[0].field === WHOLE_CARD
            ? `It was not made by an import, and differs from the card in ${source}.`
            : "It was corrected here, and upstream has changed the same field.";
        const file = cardPath(addressOf(planned.id), game.files.extension);
        return { id: planned.id, file, source, message, fields: entries.flatMap(fieldsOf), recorded: true };
      });
    },
  };
}
