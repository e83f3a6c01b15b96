import { spawnSync } from "node:child_process";
import { chmodSync, cpSync, readFileSync } from "node:fs";
import { delimiter, join } from "node:path";
import { parse } from "yaml";
import { REPOSITORY, workspace } from "./workspace.js";

export const readWorkflow = (name) => parse(readFileSync(join(REPOSITORY, ".github/workflows", name), "utf8"));

/** Puts the tools into a workspace, as a clone of this repository has them. */
export function addTools(space) {
  for (const name of ["tools", "schema", "package.json", ".gitignore"]) {
    cpSync(join(REPOSITORY, name), space.path(name), { recursive: true, filter: (path) => !path.endsWith(".test.ts") });
  }
}

/**
 * Enough of GitHub to run a workflow's own `run:` steps: each job gets a fresh folder, and the actions that it `uses`
 * are imitated. `npm` only links the packages that are here, and `gh` is a stand-in that keeps releases in `store`.
 */
export function gitHub(origin) {
  const store = workspace({
    calls: "",
    "bin/npm": `#!/bin/sh\nln -s '${join(REPOSITORY, "node_modules")}' node_modules\n`,
    "bin/gh": `#!/bin/sh\nexec '${process.execPath}' '${join(REPOSITORY, "tools/testing/gh.js")}' "$@"\n`,
  });
  for (const name of store.list("bin")) chmodSync(store.path(`bin/${name}`), 0o755);
  const env = { ...process.env, PATH: store.path("bin") + delimiter + process.env.PATH, GH_STORE: store.root };
  delete env.GH_TOKEN;

  /** Runs the workflow for a pushed tag. It gives the step that failed, if any, and the checksums that were attested. */
  function pushTag(workflow, tag) {
    const context = { "github.ref_name": tag, "github.token": "token", "github.repository": "cardstock/cards" };
    const expand = (values = {}) =>
      Object.fromEntries(
        Object.entries(values).map(([key, value]) => [
          key,
          value.replace(/\$\{\{ (.*?) \}\}/g, (_, name) => context[name]),
        ]),
      );
    const artifacts = workspace();
    const outcome = {};
    for (const job of Object.values(workflow.jobs)) {
      const [runner, temporary] = [workspace(), workspace()];
      const actions = {
        checkout: (inputs) =>
          runner.git(
            "clone",
            "--no-local",
            ...(inputs["fetch-depth"] === 0 ? [] : ["--depth=1"]),
            "--branch",
            tag,
            origin.root,
            ".",
          ),
        "setup-node": () => undefined,
        "upload-artifact": ({ name, path }) => cpSync(runner.path(path), artifacts.path(name), { recursive: true }),
        "download-artifact": ({ name, path }) => cpSync(artifacts.path(name), runner.path(path), { recursive: true }),
        attest: (inputs) => (outcome.attested = runner.read(inputs["subject-checksums"])),
      };
      for (const step of job.steps) {
        if (step.uses) {
          actions[/^actions\/(.*)@/.exec(step.uses)[1]](step.with);
          continue;
        }
        const { status, stdout, stderr } = spawnSync("bash", ["-e", "-c", step.run], {
          cwd: runner.root,
          encoding: "utf8",
          env: { ...env, RUNNER_TEMP: temporary.root, ...expand(workflow.env), ...expand(step.env) },
        });
        if (status !== 0) return { ...outcome, failed: `${step.name}: ${stdout}${stderr}` };
      }
    }
    return outcome;
  }

  /** The calls to `gh release` since this was last asked, without the assets. */
  function takeCalls() {
    const calls = store.read("calls").split("\n").slice(0, -1);
    store.write({ calls: "" });
    return calls.map((line) =>
      JSON.parse(line)
        .slice(1)
        .filter((arg) => !arg.startsWith("/"))
        .join(" "),
    );
  }

  return { store, env, pushTag, takeCalls };
}
