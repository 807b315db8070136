import { existsSync, readdirSync, statSync } from "node:fs";
import { basename, join } from "node:path";
import { EXIT, Failure } from "./failure.mjs";
import { describeFile } from "./sql-file.mjs";

/**
 * @typedef {import("./sql-file.mjs").SqlFile} SqlFile
 *
 * The files that load or upgrade the galaxy, or one product of one world.
 * @typedef {import("./sql-file.mjs").Subject & import("./sql-file.mjs").Outcome & { files: SqlFile[] }} Script
 *
 * @typedef {{ checks: SqlFile[], scripts: Script[] }} Upgrade
 */

const WORLDS_CHECK = "0000_worlds_check_";

/** @param {{ world: string, part: string }} subject */
export function nameOf({ world, part }) {
  return world ? `world ${world} (${part})` : "galaxy";
}

/**
 * The galaxy's script, then those of its worlds.
 *
 * @param {string} root
 */
export function packageScripts(root) {
  const worlds = join(root, "worlds");
  const ids = existsSync(worlds) ? readdirSync(worlds).sort() : [];
  const files = [join(root, "galaxy"), ...ids.map((id) => join(worlds, id))].flatMap((at) => filesIn(join(at, "sql")));
  const cure = "Install the package again.";
  const scripts = gather(files, cure);
  if (scripts[0]?.part !== "galaxy") throw new Failure(`${root} has no galaxy/sql. ${cure}`);
  return scripts;
}

/**
 * @param {string} folder target/galaxy-diff, or its sql
 * @returns {Upgrade}
 */
export function upgradeScripts(folder) {
  const files = filesIn(isFolder(join(folder, "sql")) ? join(folder, "sql") : folder);
  const cure = 'Give --upgrade the folder that "mvn galaxy:diff" writes, target/galaxy-diff/sql, as it is.';
  if (files.length === 0) {
    throw new Failure(`${folder} ${isFolder(folder) ? "holds no SQL" : "is not a folder"}. ${cure}`, EXIT.usage);
  }
  const checks = files.filter((file) => basename(file.path).startsWith(WORLDS_CHECK));
  const scripts = gather(
    files.filter((file) => !checks.includes(file)),
    cure,
  );
  if (scripts.some((script) => !script.baseline)) {
    throw new Failure(`${folder} holds a load, not an upgrade. ${cure}`, EXIT.usage);
  }
  return { checks, scripts };
}

/** @param {string} folder */
function filesIn(folder) {
  const names = isFolder(folder) ? readdirSync(folder).filter((name) => /^[^.].*\.sql$/.test(name)) : [];
  return names.sort().map((name) => describeFile(join(folder, name)));
}

/** @param {string} path */
function isFolder(path) {
  return existsSync(path) && statSync(path).isDirectory();
}

/**
 * Refuses a script that could not be finished, before it takes a game down.
 *
 * @param {SqlFile[]} all
 * @param {string} cure
 * @returns {Script[]}
 */
function gather(all, cure) {
  /** @type {Map<string, { subject: import("./sql-file.mjs").Subject, files: SqlFile[] }>} */
  const groups = new Map();
  for (const file of all) {
    if (!file.subject) throw new Failure(`${file.path} is not SQL of a galaxy or a world. ${cure}`);
    const group = groups.get(nameOf(file.subject)) ?? { subject: file.subject, files: [] };
    if (group.subject.working !== file.subject.working) {
      throw new Failure(`${file.path} and ${group.files[0].path} come from different builds. ${cure}`);
    }
    group.files.push(file);
    groups.set(nameOf(file.subject), group);
  }
  return [...groups].map(([name, { subject, files }]) => {
    const steps = files.filter((file) => file.step > 0);
    const outcome = steps.at(-1)?.outcome;
    if (!outcome || steps.some((file, at) => file.step !== at + 1)) {
      throw new Failure(`The SQL of the ${name} lacks a file, or has one that is cut short. ${cure}`);
    }
    return { ...subject, ...outcome, files };
  });
}
