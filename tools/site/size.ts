import { readdirSync, statSync } from "node:fs";
import { join } from "node:path";
import { attempt } from "../util/errors.js";

const MEGABYTE = 1e6;
/** In megabytes. The budget leaves room for new sets. */
const BUDGET = 700;
const PAGES_LIMIT = 1000;
/** The share of the budget from which there is a warning. */
const NEAR = 0.9;

/** The size of all the files in and below a folder. */
export function bytesIn(folder: string): number {
  const paths = attempt("measure the site", () => readdirSync(folder, { recursive: true, encoding: "utf8" }));
  return paths.map((path) => statSync(join(folder, path))).reduce((sum, it) => sum + (it.isFile() ? it.size : 0), 0);
}

/** Says so if a site of this size is near what GitHub Pages takes. */
export function sizeWarnings(bytes: number): string[] {
  const size = Math.ceil(bytes / MEGABYTE);
  const takes = `The site takes ${size} MB`;
  if (size > PAGES_LIMIT) return [`${takes}, and GitHub Pages allows only 1 GB. It needs another host.`];
  if (size < BUDGET * NEAR) return [];
  return [
    `${takes}, which is ${size > BUDGET ? "over" : "near"} the budget of ${BUDGET} MB. GitHub Pages allows 1 GB.`,
  ];
}
