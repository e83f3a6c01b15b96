import { availableParallelism } from "node:os";
import { fileURLToPath, URL } from "node:url";
import { defineConfig } from "vitest/config";

// These run by themselves. They need Chromium, npm's cache, or minutes of real processes.
const APART = Object.fromEntries(["browser", "package", "system"].map((mode) => [mode, `tools/**/*.${mode}.test.ts`]));

export default defineConfig(({ mode }) => ({
  test: {
    include: [APART[mode] ?? "tools/**/*.test.ts"],
    exclude: mode in APART ? [] : Object.values(APART),
    alias: {
      "json-schema-to-typescript": fileURLToPath(new URL("tools/testing/remembered-types.ts", import.meta.url)),
    },
    env: {
      // The tests may run in GitHub Actions, which `site` would take the repository from.
      GITHUB_REPOSITORY: "",
      GITHUB_SERVER_URL: "",
      GITHUB_EVENT_PATH: "",
      // The tests' servers are on loopback.
      no_proxy: "*",
      // Node would read these at each start, and no test connects to a host that needs them.
      NODE_EXTRA_CA_CERTS: "",
    },
    expect: { poll: { timeout: 30_000 } },
    // Every rule has a test file, and loading the tools afresh for each would take longer than the tests do.
    isolate: false,
    // Many tests mostly wait for git, so there are more workers than cores.
    maxWorkers: availableParallelism() + 1,
    // The limits only catch a hang: many tests start real processes, which is slow on shared runners.
    testTimeout: 300_000,
    hookTimeout: 300_000,
  },
}));
