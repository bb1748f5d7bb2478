const transform = {
  "\\.[jt]sx?$": [
    "ts-jest",
    { tsconfig: { allowJs: true, isolatedModules: true, esModuleInterop: true, target: "ES2022", module: "CommonJS" } },
  ],
};
const common = { transform, setupFiles: ["<rootDir>/test/support/seed.js"] };

module.exports = {
  testTimeout: 60_000,
  projects: [
    { ...common, displayName: "node", roots: ["test"], testPathIgnorePatterns: ["/test/browser/", "/test/sheets/"] },
    { ...common, displayName: "browser", roots: ["test/browser"] },
    { ...common, displayName: "sheets", roots: ["test/sheets"] },
  ],
};
