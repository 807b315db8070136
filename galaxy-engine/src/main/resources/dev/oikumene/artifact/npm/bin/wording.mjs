import { RETIRED } from "./holdings.mjs";
import { nameOf } from "./scripts.mjs";

/**
 * @typedef {import("./holdings.mjs").Held} Held
 * @typedef {import("./plan.mjs").Task} Task
 */

/** @param {number} count */
export const rowsText = (count) => `${count.toLocaleString("en-US")} ${count === 1 ? "row" : "rows"}`;

/** @param {{ rows: number }[]} work */
export const rowsIn = (work) => work.reduce((sum, { rows }) => sum + rows, 0);

/** @param {{ hash: string, version?: string }} content */
export function labelOf({ hash, version }) {
  return `${version === undefined ? "" : `version ${version}, `}content ${hash.slice(0, 12)}`;
}

/** @param {Held} held */
export function stateOf(held) {
  if (held.hash === RETIRED) return "retired";
  if (!held.unfinished) return `complete, ${labelOf(held)}`;
  if (!held.unfinished.upgrading) return `incomplete load of ${labelOf(held)}`;
  return held.world ? `incomplete, ${held.hash}` : `incomplete upgrade from ${labelOf(held)}`;
}

/** @param {Task} task */
export function deedOf({ action, script, held }) {
  if (action === "migrate") return `migrate from schema ${held?.schema} to ${script.schema}`;
  if (action === "relabel") return `relabel as version ${script.version}`;
  if (action === "resume") return `resume after file ${held?.unfinished?.step} of ${script.files.at(-1)?.step}`;
  if (action === "load") return `load ${labelOf(script)}`;
  return script.hash === RETIRED ? "retire" : `upgrade to ${labelOf(script)}`;
}

/** @param {string[]} prefixes */
export function prefixNotes(prefixes) {
  return prefixes.map(
    (prefix) =>
      `Note: there is a galaxy under ${prefix ? `the prefix ${prefix}` : "no prefix"}, with tables of its own.`,
  );
}

/**
 * Why these tasks cannot be done, and what to do instead.
 *
 * @param {Task[]} refused
 * @param {Held[]} holdings
 * @param {import("./wrangler.mjs").Wrangler} wrangler
 */
export function refusalOf(refused, holdings, { name, options: { database, place, passedOn } }) {
  const [{ script, held }] = refused;
  if (!held) return `${name} holds no galaxy to upgrade under this table prefix. Load it without --upgrade.`;

  const galaxy = holdings.find((it) => !it.world);
  const what = held.world ? "world" : "galaxy";
  const again = ["npx", "galaxy-d1", "load", database, `--${place}`, ...passedOn]
    .map((word) => (/^[^\s"]+$/.test(word) ? word : `"${word}"`))
    .join(" ");
  const lines = [
    script.baseline
      ? `${name} does not hold the baseline that this upgrade starts from.`
      : `${name} holds a different ${what} from this package's.`,
    ...refused.map((task) => {
      const wanted = task.script.baseline
        ? `the upgrade starts from ${labelOf({ hash: task.script.baseline })}`
        : `the package has ${labelOf(task.script)}`;
      return `  ${nameOf(task.script)}: ${task.held ? stateOf(task.held) : "not loaded"}; ${wanted}`;
    }),
  ];
  const unfinished = refused.find((task) => task.held?.unfinished)?.held?.unfinished;
  if (unfinished?.upgrading) {
    lines.push("Finish that upgrade first, with the folder that began it:", `  ${again} --upgrade FOLDER`);
  } else if (unfinished) {
    lines.push("Finish that load first, with the package that began it.");
  } else {
    lines.push(
      "To keep its rows, have the upgrade written in the galaxy's Maven project, and apply it:",
      `  mvn galaxy:diff -Dgalaxy.baseline=${galaxy?.version ?? "VERSION"}`,
      `  ${again} --upgrade target/galaxy-diff/sql`,
      "If that version has been built again since, the baseline is the path of the zip that was loaded.",
    );
  }
  if (place === "local") {
    const state = passedOn.includes("--persist-to")
      ? passedOn[passedOn.indexOf("--persist-to") + 1]
      : ".wrangler/state";
    lines.push(`Or start afresh, and lose every local database: delete ${state}/v3/d1.`);
  }
  return lines.join("\n");
}
