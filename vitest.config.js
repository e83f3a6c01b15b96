import { defineConfig } from "vitest/config";

export default defineConfig({
  test: {
    include: ["tools/**/*.test.ts"],
    // Every rule has a test file, and loading the tools afresh for each would take longer than the tests do.
    isolate: false,
    // By default one core is left idle, which on a runner with two is half of them.
    maxWorkers: "100%",
    // The limits only catch a hang: many tests start real processes, which is slow on shared runners.
    testTimeout: 300_000,
    hookTimeout: 300_000,
  },
});
