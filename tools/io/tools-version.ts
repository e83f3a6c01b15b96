import { readFileSync } from "node:fs";
import { textAt } from "../util/json/value.js";
import { packageFile } from "./package-file.js";

export function toolsVersion(): string {
  const manifest: unknown = JSON.parse(readFileSync(packageFile("package.json"), "utf8"));
  const version = textAt(manifest, "version");
  if (version === undefined) throw new Error("package.json has no version.");
  return version;
}
