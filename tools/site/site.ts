import { mkdirSync } from "node:fs";
import { join, resolve } from "node:path";
import { buildSet, type SetBuild, type BuildPlan } from "../bundle/build-set.js";
import { build, InvalidDatasetError, type BuildOptions } from "../bundle/build.js";
import { collectCatalogue } from "../bundle/derive.js";
import { openInput, type BundleInput } from "../bundle/input.js";
import { stage } from "../bundle/staging.js";
import { writeManifest } from "../bundle/write-output.js";
import type { RootOptions } from "../dataset/layout.js";
import { knownRedirects } from "../dataset/redirects.js";
import type { Manifest } from "../dataset/types.generated.js";
import { yieldToSignals } from "../io/clean-up.js";
import { removeFolder, writeFile } from "../io/write.js";
import { attempt } from "../util/errors.js";
import type { ProgressOptions } from "../util/progress.js";
import type { ValidationReport } from "../validate/validate.js";
import { openAssets } from "./assets.js";
import { writeCrossFiles } from "./cross-files.js";
import { JSON_FOLDER } from "./data.js";
import { downloadsOf } from "./downloads.js";
import { SITE } from "./output-folder.js";
import { PAGE, pageFor, writeApp } from "./page.js";
import { findRepository, type RepositoryOptions } from "./repository.js";
import { writeSetFiles, type SetDigest } from "./set-files.js";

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
}

/** Builds the card browser. Mistakes in the cards do not stop it: showing them is what it is for. */
export async function site(options: SiteOptions = {}): Promise<SiteReport> {
  const input = openInput({ root: options.root });
  const { dataset, revision } = input;
  const repository = findRepository(dataset.root, options);
  const out = options.out ?? join(dataset.root, "site");
  const staging = stage(out, dataset.root, SITE);
  try {
    const assets = openAssets(staging.folder);
    await writeApp(assets);

    const catalogue = collectCatalogue();
    const digests: SetDigest[] = [];
    async function* built(plan: BuildPlan): AsyncIterable<SetBuild> {
      for await (const set of dataset.sets()) {
        const harvested = await buildSet(set, dataset, plan);
        catalogue.add(harvested);
        if (harvested.summary) digests.push(writeSetFiles(set, harvested.summary, assets));
        yield harvested;
      }
    }
    const folder = join(staging.folder, JSON_FOLDER);
    const { report, manifest } = await bundleJson(input, folder, { built, onStep: options.onStep });

    const { version, commit } = revision;
    const { findings, summary } = report;
    writeCrossFiles(digests, { reprints: catalogue.reprints(), findings, version, commit, repository }, assets);
    assets.save("redirects", [], [...knownRedirects(dataset)]);
    assets.save("downloads", [], downloadsOf(catalogue, manifest));
    writeFile(staging.folder, PAGE, pageFor(assets.seal()));
    await yieldToSignals();
    staging.commit();
    return { out: resolve(out), repository: repository?.url ?? null, summary, manifest };
  } finally {
    staging.cleanUp();
  }
}

/** Checks the cards, and bundles the `json` kind unless they have errors. */
async function bundleJson(input: BundleInput, folder: string, options: BuildOptions) {
  attempt("write the site", () => mkdirSync(folder, { recursive: true }));
  try {
    const { report, files } = await build(input, ["json"], folder, options);
    return { report, manifest: await writeManifest(files, input.revision, folder) };
  } catch (error) {
    if (!(error instanceof InvalidDatasetError)) throw error;
    removeFolder(folder);
    return { report: error.report, manifest: null };
  }
}
