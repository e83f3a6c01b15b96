import { nextRecordPath } from "../../dataset/layout.js";
import type { SetRule } from "../../games/rule.js";
import { START } from "../../util/problem.js";

export const unfinishedImport: SetRule = {
  id: "unfinished-import",
  severity: "warning",
  scope: "set",
  doc: "No import was cut short while it wrote a set.",
  check({ key, recordPaths }) {
    const file = nextRecordPath(key);
    const message = `An import was cut short while it wrote ${key}, so the set may be incomplete.`;
    return recordPaths.includes(file) ? [{ file, ...START, message, hint: "Run the import again." }] : [];
  },
};
