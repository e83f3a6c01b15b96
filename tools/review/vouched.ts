import { isDeepStrictEqual } from "node:util";
import type { Dataset } from "../dataset/dataset.js";
import { newDeclarations } from "../dataset/declarations.js";
import { keysOf } from "../dataset/redirects.js";
import type { SetInfo } from "../generated/dataset.js";
import { codeSpan } from "../diff/markdown.js";
import { groupsBy } from "../util/collections.js";
import { listOf, quote } from "../util/wording.js";

const LONGEST_REASON = 300;

/** An item for each new thing that a `set.json` vouches for. Each silences a check, so a person has to believe it. */
export function vouchedItems(base: Dataset, head: Dataset, keys: readonly string[]): string[] {
  return keys.flatMap((key) => {
    const info = head.readInfo(key)?.value;
    if (!info) return [];
    const [old] = keysOf({ key, info }).flatMap((former) => base.readInfo(former)?.value ?? []);
    const added = <T>(of: (it: SetInfo) => T[] | undefined) =>
      (of(info) ?? []).filter((entry) => !(old && of(old))?.some((other) => isDeepStrictEqual(other, entry)));
    const cardsIn = (entries: readonly { card: string }[]) =>
      listOf(entries.map(({ card }) => codeSpan(`${key}/${card}`)));
    const because = (reason: string) => codeSpan(reason.slice(0, LONGEST_REASON));
    const accepted = added((it) => it.accepted);
    return [
      ...groupsBy(accepted, (entry) => JSON.stringify({ ...entry, card: undefined })).map((entries) => {
        const [{ rule, field, value, reason }] = entries;
        return `${cardsIn(entries)}: ${codeSpan(field)} is printed as ${codeSpan(quote(value))}, whatever ${codeSpan(rule)} says. Reason: ${because(reason)}`;
      }),
      ...added((it) => it.distinct).map(
        (entry) => `${cardsIn([entry])} is no duplicate. Reason: ${because(entry.reason)}`,
      ),
      ...newDeclarations(old, info).map(
        ({ field, value }) => `${codeSpan(key)} declares the new ${codeSpan(field)} value ${codeSpan(value)}`,
      ),
    ];
  });
}
