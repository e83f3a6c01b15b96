import { defineConfig } from "vitest/config";

export default defineConfig({
  // The limits only catch a hang: many tests start real processes, which is slow on shared runners.
  test: { include: ["tools/**/*.test.ts"], testTimeout: 120_000, hookTimeout: 300_000 },
});
