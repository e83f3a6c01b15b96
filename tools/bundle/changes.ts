import { readFileSync, unlinkSync } from "node:fs";
import { join } from "node:path";
import type { AnalysisOptions } from "../analysis/analyse.js";
import { addressOf } from "../dataset/layout.js";
import type { CommittedDataset, Revision } from "../dataset/revision.js";
import type { Comparison } from "../diff/comparison.js";
import { diffReportOf } from "../diff/report.js";
import { gameOf, games } from "../games/index.js";
import type { Changes } from "../generated/dataset.js";
import { TEMPORARY_PREFIX } from "../io/files.js";
import { addTo, groupBy, unique } from "../util/collections.js";
import { attempt } from "../util/errors.js";
import { earlierRelease } from "./earlier-rows.js";
import type { BundleData, BundledSet, WrittenArtifact } from "./kind.js";
import { layoutOfTables, otherTablesOf, releaseRow, rowsFor } from "./tables/database.js";
import { otherUpdates, rowHashes, type RowHashes } from "./tables/updates.js";
import { appender } from "./write-output.js";
import type { Checked } from "./write-sets.js";

export const CHANGES = "changes.json";

/** What a set's thread needs to know to tell which of its cards a holder of the earlier release needs anew. */
export interface ChangesOrder {
  edited: string[];
  /** Undefined if the set's rows are as they were. */
  hashes: RowHashes | undefined;
}

export interface SetChanges {
  key: string;
  /** Of all the set's rows. */
  digest: string;
  stale: string[];
  /** The items that it brings to each list: `records`, and each table that has rows for a card. */
  lines: Map<string, string[]>;
}

const RECORDS = "records";

/** A row can change though its card's file did not, as by a rotation, a new reprint or a new foil. */
export function changesIn({ set, rows }: BundledSet, { edited, hashes }: ChangesOrder): SetChanges {
  const present = hashes && rowHashes(rows().rows);
  const ids = unique([...(hashes?.keys() ?? []), ...(present?.keys() ?? [])]);
  const stale = ids.filter((id) => hashes?.get(id) !== present?.get(id));
  const wanted = new Set([...edited, ...stale]);
  const lines = new Map<string, string[]>();
  for (const { id, value } of set.cards.filter((file) => wanted.has(file.id))) {
    addTo(lines, RECORDS, `${JSON.stringify(id)}:${JSON.stringify(set.game.files.record(value))}`);
  }
  for (const row of rows().rows.filter(({ id }) => wanted.has(id))) {
    for (const [table, own] of rowsFor(gameOf(set), row)) addTo(lines, table, JSON.stringify(own));
  }
  return { key: set.key, digest: rows().digest, stale, lines };
}

/** Starts the comparison with an earlier release, and every card and row that a holder of that release needs anew. */
export async function openChanges(
  base: CommittedDataset,
  comparison: Comparison,
  until: Revision & { data: Checked },
  folder: string,
  shared: AnalysisOptions["shared"],
) {
  const earlier = await earlierRelease(base.dataset, until.data, shared);
  const report = diffReportOf(comparison);
  const { added, removed, moved, changed, links = [] } = report;
  const gone = new Set([...removed, ...moved.map(({ from }) => from)]);
  const edited = [...added, ...moved.map(({ to }) => to), ...[...changed, ...links].map(({ id }) => id)];
  const editedIn = groupBy(edited, (id) => addressOf(id).set);
  const sets = new Map<string, Omit<SetChanges, "lines">>();
  // A release may bring every card, so each is one line, and they wait in files.
  const pieces = new Map<string, string[]>();

  function add({ lines, ...set }: SetChanges): void {
    sets.set(set.key, set);
    for (const [list, items] of lines) {
      const name = `${TEMPORARY_PREFIX}${list}-${sets.size}`;
      appender(folder, name)(items.join(",\n"));
      addTo(pieces, list, join(folder, name));
    }
  }

  function finish(): WrittenArtifact {
    const before = sideOf(earlier.data, base, new Map<string, { digest?: string }>([...sets, ...earlier.sets]));
    const after = sideOf(until.data, until, sets);
    const dropped = [...earlier.sets].flatMap(([key, { hashes }]) => (sets.has(key) ? [] : [...hashes.keys()]));
    const stale = unique([...gone, ...edited, ...[...sets.values()].flatMap((set) => set.stale), ...dropped]);

    const write = appender(folder, CHANGES);
    function writeList(opening: string, list: string, closing: string): void {
      write(opening);
      for (const [at, path] of (pieces.get(list) ?? []).entries()) {
        write(at > 0 ? ",\n" : "\n");
        write(attempt(`write ${CHANGES}`, () => readFileSync(path)));
        attempt(`write ${CHANGES}`, () => {
          unlinkSync(path);
        });
      }
      write(closing);
    }
    const opening = (name: string, at: number) => `${at > 0 ? ",\n" : ""}${JSON.stringify(name)}:`;
    const unclosed = (value: object) => JSON.stringify(value).slice(0, -1);
    const head: Omit<Changes, "records" | "rows"> = { since: before.stamp, until: after.stamp, ...report };
    writeList(`${unclosed(head)},\n"records":{`, RECORDS, '},\n"rows":{');
    for (const [at, { id }] of games.entries()) writeList(`${opening(id, at)}[`, id, "]");
    write('},\n"tables":{');
    for (const [at, name] of layoutOfTables().cardTables.entries()) {
      const start = opening(name, at) + unclosed({ key: "id", stale });
      if (games.some(({ id }) => id === name)) write(`${start}}`);
      else writeList(`${start},"rows":[`, name, "]}");
    }
    for (const [name, { rows, ...update }] of otherUpdates(before.tables, after.tables)) {
      const lines = rows.map((row) => `\n${JSON.stringify(row)}`).join(",");
      write(`${opening(name, 1)}${unclosed(update)},"rows":[${lines}]}`);
    }
    write("}}\n");
    return { name: CHANGES, records: stale.filter((id) => !gone.has(id)).length };
  }

  function orderFor(key: string): ChangesOrder {
    const hashes = earlier.data.sets.has(key) ? earlier.sets.get(key)?.hashes : new Map<string, number>();
    return { edited: editedIn.get(key) ?? [], hashes };
  }
  return { orderFor, add, finish };
}

type Version = Pick<Revision, "version" | "commit">;

function sideOf(data: BundleData, { version, commit }: Version, sets: ReadonlyMap<string, { digest?: string }>) {
  const digests = [...data.sets.keys()].flatMap((key) => sets.get(key)?.digest ?? []);
  const release = releaseRow(data, digests, version);
  const tables = [...otherTablesOf(data), { name: "release", key: "digest", rows: [release] }];
  return { tables, stamp: { version, commit, digest: release.digest } };
}
