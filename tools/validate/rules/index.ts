import type { DatasetRule, RuleInfo, SetRule } from "../../dataset/rule.js";
import { duplicate } from "./duplicate.js";
import { redirect } from "./redirect.js";
import { setInfo } from "./set-info.js";
import { strayFile } from "./stray-file.js";
import { unusedDistinct } from "./unused-distinct.js";

/** These have no check of their own: reading a file reports them, as its flaws. */
export const readingRules: RuleInfo[] = [
  { id: "encoding", severity: "error", doc: "A file is saved as UTF-8, without a byte order mark." },
  {
    id: "syntax",
    severity: "error",
    doc: "A file is well-formed JSON, with no comments and no spare commas. Where a mistake makes a file unreadable, only that one is reported.",
  },
  { id: "duplicate-key", severity: "error", doc: "No field is given twice in one pair of braces." },
];

export const setRules: SetRule[] = [setInfo, unusedDistinct];

export const datasetRules: DatasetRule[] = [strayFile, duplicate, redirect];
