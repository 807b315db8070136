import { readFileSync, statSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import process from "node:process";
import { Failure } from "./failure.mjs";

/**
 * The program and first arguments that start wrangler without a shell.
 *
 * @param {string[]} projects paths at or above which to look for node_modules, before the PATH
 * @param {string} path
 * @param {string} platform
 * @returns {string[]}
 */
export function findWrangler(projects, path, platform) {
  for (const folder of projects.flatMap((project) => upwards(resolve(project)))) {
    const descriptor = join(folder, "node_modules", "wrangler", "package.json");
    if (isFile(descriptor)) {
      const { bin } = JSON.parse(readFileSync(descriptor, "utf8"));
      return [process.execPath, join(dirname(descriptor), bin?.wrangler ?? bin ?? "bin/wrangler.js")];
    }
  }
  const windows = platform === "win32";
  for (const entry of path.split(windows ? ";" : ":").filter(Boolean)) {
    const command = windows ? inWindowsFolder(entry.replaceAll('"', "")) : inUnixFolder(entry);
    if (command) return command;
  }
  throw new Failure("Found no wrangler in this project or on the PATH. Install it: npm install --save-dev wrangler");
}

/** @param {string} folder */
function inUnixFolder(folder) {
  const program = resolve(folder, "wrangler");
  return isFile(program) && statSync(program).mode & 0o111 ? [program] : undefined;
}

/**
 * Only a shell can run the .cmd that npm, pnpm or Yarn puts there, so this reads which script it would start.
 *
 * @param {string} folder
 * @returns {string[] | undefined}
 */
function inWindowsFolder(folder) {
  const program = resolve(folder, "wrangler.exe");
  if (isFile(program)) return [program];
  const shim = resolve(folder, "wrangler.cmd");
  if (!isFile(shim)) return undefined;
  const target = readFileSync(shim, "utf8").match(/"%(?:~dp0|dp0%)\\?([^"]+\.(?:[cm]?js|cmd))"/i)?.[1];
  if (!target) return undefined;
  const script = resolve(folder, target.replaceAll("\\", "/"));
  if (!script.endsWith(".cmd")) return isFile(script) ? [process.execPath, script] : undefined;
  return script === shim ? undefined : inWindowsFolder(dirname(script));
}

/**
 * @param {string} folder
 * @returns {string[]}
 */
function upwards(folder) {
  return dirname(folder) === folder ? [folder] : [folder, ...upwards(dirname(folder))];
}

/** @param {string} path */
function isFile(path) {
  try {
    return statSync(path).isFile();
  } catch {
    return false;
  }
}
