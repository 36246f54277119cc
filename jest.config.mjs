const shared = {
  transform: { "\\.(ts|mjs)$": ["@swc/jest", { jsc: { target: "es2023" } }] },
  modulePathIgnorePatterns: ["/fixtures/", "<rootDir>/dist/", "<rootDir>/e2e/library/"],
};

export default {
  // Real compilers and bundlers run on as few as two cores. This bounds hangs and measures nothing.
  testTimeout: 240_000,
  maxWorkers: "100%",
  workerIdleMemoryLimit: "2GB",
  projects: [
    { ...shared, displayName: "unit", testMatch: ["<rootDir>/packages/*/test/**/*.test.ts"] },
    {
      ...shared,
      displayName: "e2e",
      testMatch: ["<rootDir>/e2e/tests/**/*.test.ts"],
      globalSetup: "<rootDir>/e2e/harness/global-setup.cjs",
    },
  ],
};
