import type { Option } from "commander";
import type { Manifest } from "../../generated/dataset.js";
import { listOption } from "../options.js";

export function onlyOption(verb: string): Option {
  const help = `${verb} only the files that match, such as "*.en-US.json"; may be repeated`;
  return listOption("--only <pattern>", help, (pattern) => [pattern]);
}

export function releaseName({ version, dirty }: Manifest): string {
  return `${version === null ? "an unreleased bundle" : `v${version}`}${dirty ? " with uncommitted changes" : ""}`;
}

export function showBytes(bytes: number): string {
  return bytes < 1e6 ? `${Math.ceil(bytes / 1e3)} kB` : `${(bytes / 1e6).toFixed(1)} MB`;
}
