import { appendFileSync } from "node:fs";
import { readableCards } from "../dataset/dataset.js";
import type { JsonObject } from "../dataset/json/value.js";
import type { Changes } from "../dataset/types.generated.js";
import type { Kind } from "./kind.js";
import { startSpool } from "./spool.js";

export const CHANGES = "changes.json";

/** The comparison with an earlier release, and every card that a holder of that release needs anew. */
export function changesKind(changes: Omit<Changes, "records" | "rows">): Kind {
  const { added, moved, changed } = changes;
  const wanted = new Set<unknown>([...added, ...moved.map(({ to }) => to), ...changed.map(({ id }) => id)]);
  return (gatherer) => {
    const tables = gatherer.tables();
    const records = startSpool();

    // A release may bring thousands of cards, so each is one line, and they are written a set at a time.
    function writeTo(path: string): void {
      const writeItems = (batches: Iterable<JsonObject[]>, print: (item: JsonObject) => string) => {
        let separator = "";
        for (const batch of batches) {
          const lines = batch.filter(({ id }) => wanted.has(id)).map((item) => `\n${print(item)}`);
          if (lines.length === 0) continue;
          appendFileSync(path, separator + lines.join(","));
          separator = ",";
        }
      };
      appendFileSync(path, `${JSON.stringify(changes).slice(0, -1)},\n"records":{`);
      writeItems(records.batches(), ({ id, record }) => `${JSON.stringify(id)}:${JSON.stringify(record)}`);
      appendFileSync(path, '},\n"rows":{');
      for (const [index, table] of tables.entries()) {
        appendFileSync(path, `${index > 0 ? ",\n" : ""}${JSON.stringify(table.name)}:[`);
        writeItems(table.batches(), (row) => JSON.stringify(row));
        appendFileSync(path, "]");
      }
      appendFileSync(path, "}}\n");
    }

    return {
      add(set) {
        const cards = readableCards(set).filter(({ id }) => wanted.has(id));
        records.add(cards.map(({ id, card }) => ({ id, record: set.format.record(card) })));
        return [];
      },
      finish: () => [{ name: CHANGES, records: records.length, writeTo }],
    };
  };
}
