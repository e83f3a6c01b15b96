import type { ManifestFile } from "../generated/dataset.js";
import { inThreads, type Task } from "../io/threads.js";
import { collectSteps, type OnStep } from "../util/progress.js";
import type { BuildPlan, SetBuild } from "./build-set.js";
import type { BundleData } from "./kind.js";
import { kindNamed } from "./kinds.js";
import { writeOutput } from "./write-output.js";

interface FinishPlan {
  data: BundleData;
  folder: string;
}

/** A kind's notes travel with it, so that only the thread that writes it gets a copy. */
interface KindJob {
  name: string;
  notes: unknown[];
}

/** Writes the files that span the sets, and gives them together with the sets' own. */
export async function finishKinds(
  { kinds, folder }: BuildPlan,
  sets: readonly SetBuild[],
  data: BundleData,
  threads = 1,
  onStep?: OnStep,
): Promise<ManifestFile[]> {
  const ordered = kinds.toSorted((a, b) => (kindNamed(b).effort ?? 0) - (kindNamed(a).effort ?? 0));
  const jobs = ordered.map((name) => ({ name, notes: sets.flatMap((set) => set.notes.get(name) ?? []) }));
  const tables = kinds.filter((name) => kindNamed(name).needs === "rows");
  const finishing = inThreads(finishKindTask, { data, folder }, jobs, tables.length > 1 ? threads : 1);
  const spanning = await collectSteps(finishing, kinds.length, "kinds of artifact written", onStep);
  return [...sets.flatMap(({ files }) => files), ...spanning.flat()];
}

/** Writes a kind's files that span the sets. */
export const finishKindTask: Task<FinishPlan, KindJob, ManifestFile[]> = {
  url: import.meta.url,
  name: "finishKindTask",
  start:
    ({ data, folder }) =>
    async ({ name, notes }) => {
      const outputs = (await kindNamed(name).ofAll?.(data, notes)) ?? [];
      const files: ManifestFile[] = [];
      for (const output of outputs) files.push(await writeOutput(output, folder));
      return files;
    },
};
