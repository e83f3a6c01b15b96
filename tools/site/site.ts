import { join, resolve } from "node:path";
import { buildSet, type SetBuild } from "../bundle/build-set.js";
import { gather, planFor } from "../bundle/build.js";
import { finishKinds } from "../bundle/finish.js";
import { openInput } from "../bundle/input.js";
import { stage } from "../bundle/staging.js";
import { writeManifest } from "../bundle/write-output.js";
import type { RootOptions } from "../dataset/layout.js";
import { knownRedirects } from "../dataset/redirects.js";
import type { Manifest } from "../generated/dataset.js";
import { yieldToSignals } from "../io/clean-up.js";
import { makeFolder, removeFolder, writeFile } from "../io/write.js";
import { attempt } from "../util/errors.js";
import type { ProgressOptions } from "../util/progress.js";
import type { ValidationReport } from "../analysis/validate.js";
import { openAssets } from "./assets.js";
import { writeCrossFiles } from "./cross-files.js";
import { JSON_FOLDER } from "./data.js";
import { downloadsOf } from "./downloads.js";
import { SITE } from "./output-folder.js";
import { PAGE, pageFor, writeApp } from "./page.js";
import { findRepository, type RepositoryOptions } from "./repository.js";
import { writeSetFiles, type SetOverview } from "./set-files.js";
import { bytesIn, sizeWarnings } from "./size.js";

export interface SiteOptions extends RootOptions, RepositoryOptions, ProgressOptions {
  /** The folder to write, by default `site/` under the root. It must be new, empty or an earlier site. */
  out?: string;
}

export interface SiteReport extends Pick<ValidationReport, "summary"> {
  /** The absolute path of the folder that was written. */
  out: string;
  /** The address that the links to edit and to report lead to. Without one, there are no such links. */
  repository: string | null;
  /** That of the bundle in `json/`, which is left out while the cards have errors. */
  manifest: Manifest | null;
  /** The size of all the site's files. */
  bytes: number;
  /** Has a sentence if the site is near the size that GitHub Pages allows. */
  warnings: string[];
}

/** Builds the card browser. Mistakes in the cards do not stop it: showing them is what it is for. */
export async function site(options: SiteOptions = {}): Promise<SiteReport> {
  const { dataset, revision } = await openInput({ root: options.root });
  const repository = await findRepository(dataset.root, options);
  const out = options.out ?? join(dataset.root, "site");
  const staging = stage(out, dataset.root, SITE);
  try {
    const assets = openAssets(staging.folder);
    await writeApp(assets);

    const plan = planFor(["json"], join(staging.folder, JSON_FOLDER));
    attempt("write the site", () => makeFolder(plan.folder));
    const sets: SetBuild[] = [];
    const overviews: SetOverview[] = [];
    for await (const set of dataset.sets()) {
      const built = await buildSet(set, dataset, plan);
      if (built.summary) overviews.push(writeSetFiles(set, built.summary, assets));
      sets.push(built);
      options.onStep?.(sets.length, dataset.keys.length, "sets checked");
    }
    const { report, data } = await gather(dataset, sets);
    const hasErrors = report.summary.errors > 0;
    if (hasErrors) removeFolder(plan.folder);
    const manifest = hasErrors ? null : await writeManifest(await finishKinds(plan, sets, data), revision, plan.folder);

    const { version, commit } = revision;
    const { findings, summary } = report;
    const { reprints, legality } = data.derived;
    writeCrossFiles(overviews, { reprints, legality, findings, version, commit, repository }, assets);
    assets.save("redirects", [], [...knownRedirects(dataset)]);
    assets.save("downloads", [], downloadsOf(data, manifest));
    writeFile(staging.folder, PAGE, pageFor(assets.seal()));
    const bytes = bytesIn(staging.folder);
    await yieldToSignals();
    staging.commit();
    return {
      out: resolve(out),
      repository: repository?.url ?? null,
      summary,
      manifest,
      bytes,
      warnings: sizeWarnings(bytes),
    };
  } finally {
    staging.cleanUp();
  }
}
