import { defineConfig } from "vitest/config";

// These run by themselves, since one kind needs Chromium and the other npm's cache.
const APART = { browser: "tools/**/*.browser.test.ts", package: "tools/**/*.package.test.ts" };

export default defineConfig(({ mode }) => ({
  test: {
    include: [APART[mode] ?? "tools/**/*.test.ts"],
    exclude: mode in APART ? [] : Object.values(APART),
    // The tests may run in GitHub Actions, which `site` would take the repository from.
    env: { GITHUB_REPOSITORY: "", GITHUB_SERVER_URL: "", GITHUB_EVENT_PATH: "" },
    expect: { poll: { timeout: 30_000 } },
    // Every rule has a test file, and loading the tools afresh for each would take longer than the tests do.
    isolate: false,
    // By default one core is left idle, which on a runner with two is half of them.
    maxWorkers: "100%",
    // The limits only catch a hang: many tests start real processes, which is slow on shared runners.
    testTimeout: 300_000,
    hookTimeout: 300_000,
  },
}));
