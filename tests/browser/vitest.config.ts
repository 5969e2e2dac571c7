import { defineConfig } from "vitest/config";

export default defineConfig(({ mode }) => ({
  test: {
    include: [mode === "benchmark" ? "**/*.benchmark.ts" : "**/*.test.ts"],
    globalSetup: "harness/setup.ts",
    // Software WebGL takes a core by itself.
    fileParallelism: false,
    testTimeout: 180_000,
    hookTimeout: 180_000,
    expect: { poll: { timeout: 60_000, interval: 100 } },
  },
}));
