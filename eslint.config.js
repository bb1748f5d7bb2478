const js = require("@eslint/js");
const { defineConfig } = require("eslint/config");
const reactHooks = require("eslint-plugin-react-hooks");
const globals = require("globals");
const typescript = require("typescript-eslint");

/** Imports point towards core: each folder of src/ may use only those listed for it. */
const MAY_IMPORT = {
  core: [],
  input: ["core"],
  output: ["core", "input"],
  library: ["core", "input", "output"],
  audit: ["core", "input", "output"],
  host: [],
  functions: ["core", "input", "output", "host"],
  taskpane: ["core", "input", "output", "audit", "host"],
  cli: ["core", "output", "audit"],
};

const layers = Object.entries(MAY_IMPORT).map(([layer, allowed]) => {
  const others = Object.keys(MAY_IMPORT).filter((other) => other !== layer && !allowed.includes(other));
  const pattern = {
    regex: `^(\\.\\./)+(${others.join("|")})(/|$)`,
    message: `src/${layer} may import only from: ${allowed.join(", ") || "itself"}.`,
  };
  return { files: [`src/${layer}/**`], rules: { "no-restricted-imports": ["error", { patterns: [pattern] }] } };
});

module.exports = defineConfig(
  { ignores: ["dist", "lib"] },
  js.configs.recommended,
  {
    files: ["**/*.{ts,tsx}"],
    extends: [typescript.configs.recommendedTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
    rules: { "@typescript-eslint/explicit-function-return-type": ["error", { allowExpressions: true }] },
  },
  ...layers,
  {
    files: ["scripts/**", "bench/**"],
    rules: { "no-restricted-imports": ["error", { patterns: ["**/src/taskpane/**"] }] },
  },
  {
    files: ["src/taskpane/**"],
    ignores: ["src/taskpane/excel/**", "src/taskpane/boot.ts"],
    rules: { "no-restricted-globals": ["error", "Office", "Excel"] },
  },
  {
    files: ["src/{core,input,output,library,audit}/**"],
    rules: { "no-restricted-globals": ["error", "Date", "window", "document", "Office", "Excel", "CustomFunctions"] },
  },
  { files: ["src/taskpane/**"], extends: [reactHooks.configs.flat.recommended] },
  { files: ["*.js", ".ci/*.js"], languageOptions: { sourceType: "commonjs", globals: globals.node } },
  {
    files: ["test/**/*.js"],
    languageOptions: { globals: { ...globals.node, ...globals.jest, ...globals.browser } },
  },
);
