import type { ManifestFile } from "../dataset/types.generated.js";
import type { Task } from "../io/threads.js";
import type { BundleData } from "./kind.js";
import { kindNamed } from "./kinds.js";
import { writeOutput } from "./write-output.js";

interface FinishPlan {
  data: BundleData;
  /** By the kind that took them. */
  notes: ReadonlyMap<string, unknown[]>;
  folder: string;
}

/** Writes a kind's files that span the sets. */
export const finishKindTask: Task<FinishPlan, string, ManifestFile[]> = {
  file: "bundle/finish.ts",
  name: "finishKindTask",
  start:
    ({ data, notes, folder }) =>
    async (name) => {
      const outputs = (await kindNamed(name).ofAll?.(data, notes.get(name) ?? [])) ?? [];
      const files: ManifestFile[] = [];
      for (const output of outputs) files.push(await writeOutput(output, folder));
      return files;
    },
};
