import type { CardSet } from "../dataset/dataset.js";
import { addressOf, cardPath, variantId } from "../dataset/layout.js";
import type { RecordedConflict } from "../dataset/types.generated.js";
import { fieldsInConflict, storedValue, WHOLE_CARD } from "../dataset/upstream-conflicts.js";
import type { Records } from "../dataset/upstream-record.js";
import type { Arrival } from "../sources/source.js";
import { groupBy } from "../util/collections.js";
import type { Filing } from "./placement.js";
import type { ImportConflict } from "./report.js";

/** The conflicts in a set's records, during an import. */
export interface Disputes {
  /** The fields of a card that are still in conflict. */
  openIn(card: { lang: string; name: string }): string[];
  /** Replaces a card's conflicts with upstream's present values of these fields. */
  record(arrival: Arrival, fields: readonly string[]): void;
  /** Forgets the conflicts of a language that no file has any more, and gives the rest. */
  close(lang: string, source: string): ImportConflict[];
}

export function trackDisputes({ key, format }: CardSet, filing: Filing, records: Records): Disputes {
  const slotOf = ({ card }: RecordedConflict) => filing.existing({ ...addressOf(card), set: key });
  const nameOf = ({ card }: RecordedConflict) => addressOf(card).name;
  function fieldsOf(entry: RecordedConflict) {
    const slot = slotOf(entry);
    return slot?.card === undefined ? [] : fieldsInConflict(format, entry, slot.id, slot.card);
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
    record(arrival, fields) {
      const entries = fields.map((field) => {
        return { card: variantId(arrival), field, theirs: storedValue(format, arrival.card, field) };
      });
      conflictsIn(arrival.lang).set(arrival.name, entries);
    },
    close(lang, source) {
      const said = records.of(lang);
      // Nobody knows what a file that cannot be read holds.
      said.conflicts = [...conflictsIn(lang).values()]
        .flat()
        .filter((entry) => slotOf(entry)?.obstacle ?? fieldsOf(entry).length > 0);
      return [...groupBy(said.conflicts, slotOf)].flatMap(([slot, entries]) => {
        if (!slot || slot.obstacle) return [];
        const message =
          entries[0].field === WHOLE_CARD
            ? `It was not made by an import, and differs from the card in ${source}.`
            : "It was corrected here, and upstream has changed the same field.";
        const file = cardPath(addressOf(slot.id), format.extension);
        return { id: slot.id, file, source, message, fields: entries.flatMap(fieldsOf), recorded: true };
      });
    },
  };
}
