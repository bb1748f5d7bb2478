import { readFileSync } from "node:fs";
import path from "node:path";

export const ROOT = path.join(__dirname, "../..");
export const DIST = path.join(ROOT, "dist");
export const HOSTED_OFFICE = "https://appsforoffice.microsoft.com/lib/1/hosted/";

export const readBuilt = (file) => readFileSync(path.join(DIST, file), "utf8");

export const metadata = JSON.parse(readBuilt("functions.json"));

/** Where npm's copy has the file that office.js asks Microsoft's server for. */
export function officeFile(url) {
  // The server ignores case, and npm's copy is all in lower case.
  const file = url.slice(HOSTED_OFFICE.length).split(/[?#]/)[0].toLowerCase();
  return path.join(ROOT, "node_modules/@microsoft/office-js/dist", file);
}

/** Gives arguments the shape that Excel gives them, going by functions.json. */
export function asExcelSends(name, args) {
  const { parameters } = metadata.functions.find((declared) => declared.name === name);
  const matrix = (value) => (Array.isArray(value) ? value : [[value]]);
  return parameters.map(({ repeating, optional, dimensionality }, index) => {
    if (repeating) return args.slice(index).map(matrix);
    const value = args[index] ?? null;
    return dimensionality === "matrix" && !(optional && value === null) ? matrix(value) : value;
  });
}

/** A single cell as its value, and a range as it is. */
export function unwrap(result) {
  return result.length === 1 && result[0].length === 1 ? result[0][0] : result;
}
