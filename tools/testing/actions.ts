import childProcess from "node:child_process";
import { chmodSync, mkdirSync, readFileSync, rmSync, statSync, symlinkSync } from "node:fs";
import { syncBuiltinESMExports } from "node:module";
import { basename, delimiter, join, resolve } from "node:path";
import { runInNewContext } from "node:vm";
import { onTestFinished } from "vitest";
import { parse } from "yaml";
import { lazy } from "../util/memo.js";
import { copyPath } from "./copy.js";
import { gh } from "./gh.js";
import { startRelay } from "./relay.js";
import { REPOSITORY, runAsync, workspace } from "./workspace.js";

export const readWorkflow = (name) => parse(readFileSync(join(REPOSITORY, ".github/workflows", name), "utf8"));

/** Commits the tools in a workspace, as a clone of this repository has them. A workflow then starts them for real. */
export function withTools(space) {
  for (const name of ["tools", "schema", "package.json", ".gitignore"]) {
    copyPath(join(REPOSITORY, name), space.path(name), (file) => !file.endsWith(".test.ts"));
  }
  return space.commit();
}

/** The same with a link in the tools' place, which tsx has compiled already. Git sees no change to them. */
export function withLinkedTools(space) {
  symlinkSync(join(REPOSITORY, "tools"), space.path("tools"));
  return space.commit();
}

/**
 * Enough of GitHub to run a workflow's own `run:` steps: each job gets a fresh folder, and the actions that it `uses`
 * are imitated. `npm` only links the packages that are here, and `gh` is a stand-in that keeps its state in `store`.
 * Where a checkout has no tools, the steps are still run by bash, but their commands run inside this process.
 */
export function gitHub(origin) {
  const store = workspace({
    calls: "",
    "pulls.json": [],
    "bin/npm": `#!/bin/sh\nln -s '${join(REPOSITORY, "node_modules")}' node_modules\n`,
    "bin/gh": `#!/bin/sh\nexec '${process.execPath}' '${join(REPOSITORY, "tools/testing/gh-program.js")}' "$@"\n`,
  });
  for (const name of store.list("bin")) chmodSync(store.path(`bin/${name}`), 0o755);
  const env = { ...process.env, PATH: store.path("bin") + delimiter + process.env.PATH, GH_STORE: store.root };
  delete env.GH_TOKEN;
  const artifacts = workspace();
  // As on GitHub, every job has the same path, so tsx compiles the tools only once.
  const runner = workspace();
  const relayed = lazy(relayedPrograms);
  answerGhHere();

  /**
   * Runs a workflow with some contexts, such as `github` and `vars`. `checkout` fills a job's folder, by default with
   * main. It gives the step that failed, if any, with the log, the job summary, the checksums that were attested and
   * the version of the site that was deployed.
   */
  async function runWorkflow(workflow, contexts, checkout = cloning("main")) {
    const outcome = { log: "", summary: "" };
    for (const job of Object.values(workflow.jobs)) {
      rmSync(runner.root, { recursive: true });
      mkdirSync(runner.root);
      const temporary = workspace({ summary: "", env: "", output: "" });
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
        checkout: (inputs) => checkout(runner, inputs),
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
          input: "",
          env: {
            ...env,
            PATH: runner.has("tools") ? env.PATH : (await relayed()) + delimiter + env.PATH,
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

  const cloning = (ref) => (runner, inputs) => checkOut(runner, origin, ref, inputs);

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

/** Does what actions/checkout does with these inputs. */
export function checkOut(runner, origin, ref, inputs) {
  const depth = Number(inputs["fetch-depth"] ?? 1);
  const patterns = inputs["sparse-checkout"]?.trim().split("\n");
  const flags = [
    ...(depth === 0 ? [] : [`--depth=${depth}`]),
    ...(patterns ? ["--no-checkout", "--filter=blob:none"] : []),
  ];
  if (patterns) origin.git("config", "uploadpack.allowFilter", "true");
  runner.git("clone", "--no-local", ...flags, "--branch", ref, origin.root, ".");
  if (!patterns) return;
  const mode = String(inputs["sparse-checkout-cone-mode"]) === "false" ? "--no-cone" : "--cone";
  runner.git("sparse-checkout", "set", mode, ...patterns);
  runner.git("checkout", "--force", ref);
}

/** A folder for the PATH, whose `node tools/cardstock.js` needs no tools and whose `npm` installs nothing. */
async function relayedPrograms() {
  const bin = workspace({
    npm: "#!/bin/sh\n",
    node: `#!/bin/sh
[ "$1" = tools/cardstock.js ] || exec '${process.execPath}' "$@"
shift
exec ${await startRelay()} "$@"
`,
  });
  for (const name of bin.list()) chmodSync(bin.path(name), 0o755);
  return bin.root;
}

/** A release calls `gh` for each of its files, so until the test ends, this process's own calls start no program. */
function answerGhHere() {
  const real = childProcess.spawnSync;
  const useForSpawning = (spawnSync) => {
    childProcess.spawnSync = spawnSync;
    syncBuiltinESMExports();
  };
  useForSpawning((program, args, options) =>
    program === "gh" ? gh(args, () => options.input) : real(program, args, options),
  );
  onTestFinished(() => useForSpawning(real));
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
