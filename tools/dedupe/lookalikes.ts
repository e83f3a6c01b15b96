import { acceptancesOf } from "../dataset/acceptances.js";
import type { CardSet, Dataset } from "../dataset/dataset.js";
import { addressOfPath, variantId } from "../dataset/layout.js";
import type { SetInfo } from "../dataset/types.generated.js";
import { games } from "../games/index.js";
import type { Evidence } from "../games/rule.js";

/** Cards that resemble each other, yet must each keep their file. */
export interface Lookalike {
  /** The card that `message` is about comes first. */
  ids: string[];
  /** The rule that warns of it in `validate`. */
  rule: string;
  message: string;
}

const NO_EVIDENCE: Evidence = { worstAt: () => undefined, isAccepted: () => false };

/** Runs the formats' rules on look-alikes, and leaves out the findings that a `set.json` accepts. */
export function collectLookalikes(dataset: Dataset): { add(set: CardSet): void; finish(): Lookalike[] } {
  const infos = new Map<string, SetInfo>();
  const running = games
    .flatMap(({ rules }) => rules)
    .flatMap((rule) => (rule.scope === "dataset" && rule.findsLookalikes ? rule : []))
    .map((rule) => ({ rule, state: rule.start(dataset, NO_EVIDENCE) }));
  return {
    add(set) {
      infos.set(set.key, set.info);
      for (const { rule, state } of running) {
        if (set.game.rules.includes(rule)) state.add(rule.notesOn(set, NO_EVIDENCE, dataset));
      }
    },
    finish: () =>
      running.flatMap(({ rule, state }) =>
        state.finish().flatMap(({ file, subject, related = [], message }) => {
          const address = addressOfPath(file);
          const info = infos.get(address.set);
          if (info && subject && acceptancesOf(info, address, rule.id, subject).length > 0) return [];
          const ids = [address, ...related.map((place) => addressOfPath(place.file))].map(variantId);
          return { ids, rule: rule.id, message };
        }),
      ),
  };
}
