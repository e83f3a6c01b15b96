import { appendFileSync, writeFileSync } from "node:fs";
import { readableCards, type Dataset } from "../dataset/dataset.js";
import { addressOf } from "../dataset/layout.js";
import type { Changes } from "../generated/dataset.js";
import type { Comparison } from "../diff/comparison.js";
import { diffReportOf } from "../diff/report.js";
import { unique } from "../util/collections.js";
import type { Revision } from "../dataset/revision.js";
import type { LargeArtifact } from "./kind.js";
import { databaseOf, type TableData } from "./tables/database.js";
import { otherUpdates, staleCards } from "./tables/updates.js";

export const CHANGES = "changes.json";

/** The cards on one side of the comparison, and their tables. */
export interface ChangesSide extends Pick<Revision, "version" | "commit"> {
  data: TableData;
}

type Batches = Iterable<string[]> | AsyncIterable<string[]>;

/** The comparison with an earlier release, and every card and row that a holder of that release needs anew. */
export function changesFile(
  dataset: Dataset,
  comparison: Comparison,
  since: ChangesSide,
  until: ChangesSide,
): LargeArtifact {
  const [before, after] = [databaseOf(since.data, since.version), databaseOf(until.data, until.version)];
  const changes: Omit<Changes, "records" | "rows"> = {
    since: { version: since.version, commit: since.commit, digest: before.digest },
    until: { version: until.version, commit: until.commit, digest: after.digest },
    ...diffReportOf(comparison),
  };
  const { added, removed, moved, changed, links = [] } = changes;
  const gone = new Set([...removed, ...moved.map(({ from }) => from)]);
  const edited = [...added, ...moved.map(({ to }) => to), ...[...changed, ...links].map(({ id }) => id)];
  const stale = unique([...gone, ...edited, ...staleCards(since.data, until.data)]);
  const ids = stale.filter((id) => !gone.has(id));
  const [wanted, keys] = [new Set<unknown>(ids), new Set(ids.map((id) => addressOf(id).set))];

  /** The new rows that the cards of some games bring to the table with this name. */
  function* linesOf(name: string, sources = after.games): Iterable<string[]> {
    for (const table of sources) {
      for (const batch of table.batches(keys)) {
        const rows = batch.filter(({ id }) => wanted.has(id)).flatMap((row) => after.rowsFor(table, row));
        yield rows.flatMap(([target, row]) => (target === name ? JSON.stringify(row) : []));
      }
    }
  }

  // A release may bring thousands of cards, so each is one line, and they are written a set at a time.
  async function writeTo(path: string): Promise<void> {
    async function writeList(opening: string, batches: Batches, closing: string): Promise<void> {
      appendFileSync(path, opening);
      let separator = "\n";
      for await (const lines of batches) {
        if (lines.length === 0) continue;
        appendFileSync(path, separator + lines.join(",\n"));
        separator = ",\n";
      }
      appendFileSync(path, closing);
    }
    const opening = (name: string, at: number) => `${at > 0 ? ",\n" : ""}${JSON.stringify(name)}:`;
    const unclosed = (value: object) => JSON.stringify(value).slice(0, -1);

    writeFileSync(path, unclosed(changes));
    await writeList(',\n"records":{', recordLines(dataset, keys, wanted), '},\n"rows":{');
    const games = after.games.map(({ name }) => name);
    for (const [at, table] of after.games.entries()) {
      await writeList(`${opening(table.name, at)}[`, linesOf(table.name, [table]), "]");
    }

    appendFileSync(path, '},\n"tables":{');
    for (const [at, name] of after.cardTables.entries()) {
      const head = opening(name, at) + unclosed({ key: "id", stale });
      if (games.includes(name)) appendFileSync(path, `${head}}`);
      else await writeList(`${head},"rows":[`, linesOf(name), "]}");
    }
    for (const [name, { rows, ...update }] of otherUpdates(before, after)) {
      await writeList(
        `${opening(name, 1)}${unclosed(update)},"rows":[`,
        [rows.map((row) => JSON.stringify(row))],
        "]}",
      );
    }
    appendFileSync(path, "}}\n");
  }

  return { name: CHANGES, records: ids.length, writeTo };
}

async function* recordLines(dataset: Dataset, keys: ReadonlySet<string>, wanted: ReadonlySet<unknown>) {
  for (const key of dataset.keys.filter((it) => keys.has(it))) {
    const set = await dataset.loadSetCards(key);
    const cards = readableCards(set).filter(({ id }) => wanted.has(id));
    yield cards.map(({ id, card }) => `${JSON.stringify(id)}:${JSON.stringify(set.game.files.record(card))}`);
  }
}
