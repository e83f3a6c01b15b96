import { chmodSync, readFileSync, rmSync, statSync } from "node:fs";
import { basename, delimiter, join, resolve } from "node:path";
import { runInNewContext } from "node:vm";
import { parse } from "yaml";
import { copyPath } from "./copy.js";
import { REPOSITORY, runAsync, workspace } from "./workspace.js";

export const readWorkflow = (name) => parse(readFileSync(join(REPOSITORY, ".github/workflows", name), "utf8"));

/** Commits the tools in a workspace, as a clone of this repository has them. */
export function withTools(space) {
  for (const name of ["tools", "schema", "package.json", ".gitignore"]) {
    copyPath(join(REPOSITORY, name), space.path(name), (file) => !file.endsWith(".test.ts"));
  }
  return space.commit();
}

/**
 * Enough of GitHub to run a workflow's own `run:` steps: each job gets a fresh folder, and the actions that it `uses`
 * are imitated. `npm` only links the packages that are here, and `gh` is a stand-in that keeps its state in `store`.
 */
export function gitHub(origin) {
  const store = workspace({
    calls: "",
    "pulls.json": [],
    "bin/npm": `#!/bin/sh\nln -s '${join(REPOSITORY, "node_modules")}' node_modules\n`,
    "bin/gh": `#!/bin/sh\nexec '${process.execPath}' '${join(REPOSITORY, "tools/testing/gh.js")}' "$@"\n`,
  });
  for (const name of store.list("bin")) chmodSync(store.path(`bin/${name}`), 0o755);
  const env = { ...process.env, PATH: store.path("bin") + delimiter + process.env.PATH, GH_STORE: store.root };
  delete env.GH_TOKEN;
  const artifacts = workspace();

  /**
   * Runs a workflow with some contexts, such as `github` and `vars`. `checkout` fills a job's folder, by default with
   * main. It gives the step that failed, if any, with the log, the job summary, the checksums that were attested and
   * the version of the site that was deployed.
   */
  async function runWorkflow(workflow, contexts, checkout = cloning("main")) {
    const outcome = { log: "", summary: "" };
    for (const job of Object.values(workflow.jobs)) {
      const [runner, temporary] = [workspace(), workspace({ summary: "", env: "", output: "" })];
      const github = { token: "token", repository: "cardstock/cards", event: {}, ...contexts.github };
      const scope = { vars: {}, inputs: {}, steps: {}, ...contexts, github, runner: { temp: temporary.root } };
      const expand = (values = {}) =>
        Object.fromEntries(
          Object.entries(values).map(([key, value]) => [
            key,
            String(value).replace(/\$\{\{ (.*?) \}\}/g, (_, expression) => evaluate(expression, scope) ?? ""),
          ]),
        );
      if (job.if && !evaluate(job.if, scope)) return { ...outcome, skipped: true };
      const actions = {
        checkout: (inputs) => checkout(runner, Number(inputs["fetch-depth"] ?? 1)),
        "setup-node": () => undefined,
        "upload-artifact": ({ name, path }) => {
          const source = resolve(runner.root, path);
          const target = statSync(source).isFile() ? join(name, basename(source)) : name;
          rmSync(artifacts.path(name), { recursive: true, force: true });
          copyPath(source, artifacts.path(target));
        },
        "download-artifact": ({ name, path }) => copyPath(artifacts.path(name), resolve(runner.root, path)),
        "upload-pages-artifact": ({ path }) => actions["upload-artifact"]({ name: "github-pages", path }),
        "deploy-pages": () => (outcome.deployed = artifacts.json("github-pages/json/manifest.json").version),
        attest: (inputs) => (outcome.attested = runner.read(inputs["subject-checksums"])),
      };
      for (const step of job.steps) {
        if (step.if && !evaluate(step.if, scope)) continue;
        if (step.uses) {
          actions[/^actions\/(.*)@/.exec(step.uses)[1]](expand(step.with));
          continue;
        }
        const { status, stdout, stderr } = await runAsync("bash", ["-e", "-c", step.run], {
          cwd: runner.root,
          env: {
            ...env,
            GITHUB_ACTIONS: "true",
            GITHUB_WORKSPACE: runner.root,
            GITHUB_REPOSITORY: github.repository,
            GITHUB_OUTPUT: temporary.path("output"),
            GITHUB_ENV: temporary.path("env"),
            GITHUB_STEP_SUMMARY: temporary.path("summary"),
            RUNNER_TEMP: temporary.root,
            ...assignmentsIn(temporary.read("env")),
            ...expand({ ...workflow.env, ...job.env, ...step.env }),
          },
        });
        scope.steps[step.id] = { outputs: assignmentsIn(temporary.read("output")) };
        outcome.log += stdout;
        outcome.summary = temporary.read("summary");
        if (status !== 0) return { ...outcome, failed: `${step.name}: ${stdout}${stderr}` };
      }
    }
    return outcome;
  }

  const cloning = (ref) => (runner, depth) =>
    runner.git("clone", "--no-local", ...(depth === 0 ? [] : [`--depth=${depth}`]), "--branch", ref, origin.root, ".");

  async function pushTag(workflow, tag, vars = {}) {
    const { failed, attested, deployed } = await runWorkflow(
      workflow,
      { github: { ref_name: tag }, vars },
      cloning(tag),
    );
    return { failed, attested, deployed };
  }

  /** The calls to `gh` since this was last asked, without their first word or any path. */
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

  return { store, artifacts, env, runWorkflow, cloning, pushTag, takeCalls };
}

const assignmentsIn = (text) =>
  Object.fromEntries(
    text
      .split("\n")
      .filter(Boolean)
      .map((line) => line.split("=")),
  );

/** The expressions in our workflows are also JavaScript. */
function evaluate(expression, scope) {
  return runInNewContext(expression.replaceAll(/(?<=\w)\.(?=\w)/g, "?."), {
    ...scope,
    contains: (text, part) => text.includes(part),
  });
}
