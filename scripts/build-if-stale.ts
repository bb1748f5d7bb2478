// `npm ci` builds, so the command after it need not build again.
import { execSync } from "node:child_process";
import { existsSync, readdirSync, statSync } from "node:fs";
import path from "node:path";

const ROOT = path.join(__dirname, "..");
const FOLDERS = ["src", "scripts", "docs", "assets"];
const FILES = [
  "manifest.xml",
  "package.json",
  "package-lock.json",
  "tsconfig.json",
  "tsconfig.lib.json",
  "webpack.config.js",
];

/** What the build writes last. */
const LAST = "dist/reference.html";

const changedAt = (file: string): number => statSync(path.join(ROOT, file)).mtimeMs;

function isFresh(): boolean {
  if (![LAST, "lib"].every((file) => existsSync(path.join(ROOT, file)))) return false;
  const inFolders = FOLDERS.flatMap((folder) =>
    readdirSync(path.join(ROOT, folder), { recursive: true }).map((file) => path.join(folder, String(file))),
  );
  return [...FOLDERS, ...FILES, ...inFolders].every((file) => changedAt(file) <= changedAt(LAST));
}

if (!isFresh()) execSync("npm run build", { cwd: ROOT, stdio: "inherit" });
