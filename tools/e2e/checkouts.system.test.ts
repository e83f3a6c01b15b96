import { expect, test } from "vitest";
import { checkOut, readWorkflow } from "../testing/actions.js";
import { workspace } from "../testing/workspace.js";

const REAL = "cards/real/en-US/001.json";
const FOR_TESTS = [".github/workflows/ci.yml", "cards/legality.json", "cards/sample-duels/mul/A.xml", "docs/using.md"];
const TOOLS = ["package.json", "schema/set.schema.json", "tools/cli/main.ts"];

// Git for Windows would take the patterns for paths.
test.skipIf(process.platform === "win32").each([
  ["ci.yml", "checks", [...FOR_TESTS, ...TOOLS]],
  ["ci.yml", "test", [...FOR_TESTS, ...TOOLS]],
  ["ci.yml", "browser", [...FOR_TESTS, ...TOOLS]],
  ["comment.yml", "comment", TOOLS],
  ["release.yml", "publish", TOOLS],
])("in %s, the job %s gets what it needs and fetches no real card", (name, job, expected) => {
  const origin = workspace(Object.fromEntries([REAL, ...FOR_TESTS, ...TOOLS].map((path) => [path, path]))).commit();
  const { env, jobs } = readWorkflow(name);
  const inputs = jobs[job].steps.find(({ uses }) => uses?.startsWith("actions/checkout@")).with;
  const patterns = inputs["sparse-checkout"]?.replace(/\$\{\{ env\.(\w+) \}\}/, (_, variable) => env[variable]);
  const runner = workspace();
  checkOut(runner, origin, "main", { ...inputs, "sparse-checkout": patterns });
  expect(runner.list().filter((path) => !path.startsWith(".git/"))).toEqual(expected);
  expect(runner.git("rev-list", "--objects", "--missing=print", "HEAD")).toContain(
    `?${origin.git("rev-parse", `HEAD:${REAL}`)}`,
  );
});
