import { acceptancesOf } from "../../dataset/acceptances.js";
import type { CardSet, Dataset } from "../../dataset/dataset.js";
import { addressOfPath, variantId } from "../../dataset/layout.js";
import type { SetInfo } from "../../generated/dataset.js";
import { gameOf } from "../../games/index.js";
import { runDatasetRule, type DatasetRule, type Evidence } from "../../games/rule.js";
import { addTo } from "../../util/collections.js";

/** Cards that resemble each other, yet must each keep their file. */
export interface Lookalike {
  /** The card that `message` is about comes first. */
  ids: string[];
  /** The rule that warns of it in `validate`. */
  rule: string;
  message: string;
}

const NO_EVIDENCE: Evidence = { worstAt: () => undefined, isAccepted: () => false };

/** Runs the games' rules on look-alikes, and leaves out the findings that a `set.json` accepts. */
export function collectLookalikes(dataset: Dataset): { add(set: CardSet): void; finish(): Promise<Lookalike[]> } {
  const infos = new Map<string, SetInfo>();
  const notes = new Map<DatasetRule, unknown[]>();
  return {
    add(set) {
      infos.set(set.key, set.info);
      for (const rule of gameOf(set).rules) {
        if (rule.scope === "dataset" && rule.findsLookalikes) addTo(notes, rule, rule.notesOn?.(set, NO_EVIDENCE));
      }
    },
    async finish() {
      const lookalikes: Lookalike[] = [];
      for (const [rule, taken] of notes) {
        const problems = await runDatasetRule(rule, taken, dataset, NO_EVIDENCE);
        for (const { file, subject, related = [], message } of problems) {
          const address = addressOfPath(file);
          const info = infos.get(address.set);
          if (info && subject && acceptancesOf(info, address, rule.id, subject).length > 0) continue;
          const ids = [address, ...related.map((place) => addressOfPath(place.file))].map(variantId);
          lookalikes.push({ ids, rule: rule.id, message });
        }
      }
      return lookalikes;
    },
  };
}
