import type { Finding } from "../analysis/finding.js";
import type { SetIndex } from "../analysis/set-index.js";
import type { Checked, SetOrder } from "../bundle/write-sets.js";
import { addressOfPath } from "../dataset/layout.js";
import { legalityLines, type LegalityLine } from "../games/pokemon/legality/lines.js";
import { pack, type Packed } from "../io/packed.js";
import { groupBy } from "../util/collections.js";

/** What a set's thread needs to know from the first pass. */
export interface SiteOrder extends SetOrder {
  index: Packed<SetIndex>;
  findings: Finding[];
  /** By a printing's id. `reprints` is a position in `reprintGroups`. */
  facts: Map<string, { reprints?: number; legality: LegalityLine[] }>;
}

export function siteOrders(data: Checked): SiteOrder[] {
  const indexes = new Map(data.indexes.map((index) => [index.key, index]));
  const findings = groupBy(data.report.findings, ({ file }) => addressOfPath(file).set);
  const groupOf = new Map(reprintGroups(data).flatMap((ids, at) => ids.map((id) => [id, at])));
  const factsOf = (id: string) => ({ reprints: groupOf.get(id), legality: legalityLines(data.derived.legality, id) });
  return data.orders.flatMap((order) => {
    const index = indexes.get(order.key);
    if (!index) return [];
    const facts = new Map(index.printings.map(({ id }) => [id, factsOf(id)]));
    return { ...order, index: pack(index), findings: findings.get(order.key) ?? [], facts };
  });
}

/** The ids in each group of more than one printing. */
export function reprintGroups({ derived }: Checked): string[][] {
  return Object.values(derived.reprints).filter(({ length }) => length > 1);
}
