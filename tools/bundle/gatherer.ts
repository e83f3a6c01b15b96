import { lazy } from "../dataset/collections.js";
import type { CardSet, Dataset } from "../dataset/dataset.js";
import { collectCatalogue, type Catalogue } from "./catalogue.js";
import { collectTables, type GameTable } from "./tables/rows.js";

/** What several kinds are made from. Each part is gathered once, and only if a kind asks for it. */
export interface Gatherer {
  dataset: Dataset;
  catalogue: () => Catalogue;
  tables: () => GameTable[];
}

export function startGathering(dataset: Dataset): Gatherer & { add(set: CardSet): void } {
  const collectors: { add(set: CardSet): void }[] = [];
  const catalogue = lazy(() => {
    const collector = collectCatalogue();
    collectors.push(collector);
    return collector;
  });
  const tables = lazy(() => {
    const collector = collectTables(catalogue());
    collectors.push(collector);
    return collector.tables;
  });
  return {
    dataset,
    catalogue,
    tables,
    add(set) {
      for (const collector of collectors) collector.add(set);
    },
  };
}
