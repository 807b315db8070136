import { heldOf } from "./holdings.mjs";
import { rowsWritten } from "./sql-file.mjs";

/**
 * @typedef {import("./holdings.mjs").Held} Held
 * @typedef {import("./scripts.mjs").Script} Script
 * @typedef {import("./sql-file.mjs").SqlFile} SqlFile
 *
 * @typedef {"none" | "load" | "resume" | "upgrade" | "migrate" | "relabel" | "refuse"} Action
 *
 * @typedef {object} Task what one script has to do in a database
 * @property {Script} script
 * @property {Held} [held]
 * @property {Action} action
 * @property {{ file: SqlFile, rows: number }[]} work
 */

/**
 * @param {Script[]} scripts
 * @param {Held[]} holdings
 * @returns {Task[]}
 */
export function plan(scripts, holdings) {
  return scripts.map((script) => {
    const held = heldOf(holdings, script);
    const action = actionFor(script, held);
    const indexed = script.files.flatMap((file) => file.indexed);
    const work = filesFor(action, script, held).map((file) => ({
      file,
      rows:
        (action === "relabel" ? 0 : rowsWritten(file, indexed, action === "migrate")) +
        Number(file.step === 1 && (action === "relabel" || action === "migrate")),
    }));
    return { script, held, action, work };
  });
}

/**
 * What the database will hold after these tasks.
 *
 * @param {Task[]} tasks
 * @param {Held[]} holdings
 * @returns {Held[]}
 */
export function after(tasks, holdings) {
  const done = tasks.filter((task) => task.work.length > 0);
  return [
    ...done.map(({ script }) => ({ ...script, prefix: script.prefix.toLowerCase() })),
    ...holdings.filter((held) => !done.some((task) => task.held === held)),
  ];
}

/**
 * @param {Script} script
 * @param {Held} [held]
 * @returns {Action}
 */
function actionFor(script, held) {
  const whole = script.baseline ? "upgrade" : "load";
  if (!held) return script.creates ? whole : script.world ? "none" : "refuse";
  if (held.unfinished) {
    const { working, target } = held.unfinished;
    if (working === script.working && (!script.world || held.schema === script.schema)) return "resume";
    // Another version or schema of the same content divides its rows differently, so it starts again.
    const sameWay = target === script.hash && held.hash === (script.baseline || script.hash);
    return working === script.working || sameWay ? whole : "refuse";
  }
  if (held.hash !== script.hash) return held.hash === script.baseline ? "upgrade" : "refuse";
  // The label is the package's to give. If an upgrade gave its own too, each run would change it twice.
  if (script.baseline) return "none";
  if (held.schema < script.schema) return "migrate";
  return held.metadata === script.metadata ? "none" : "relabel";
}

/**
 * @param {Action} action
 * @param {Script} script
 * @param {Held} [held]
 */
function filesFor(action, { files, world }, held) {
  if (action === "none" || action === "refuse") return [];
  if (action === "resume") return files.filter((file) => file.step > (held?.unfinished?.step ?? 0));
  if (action === "load" || action === "upgrade") return files;
  // The metadata is written last, so a migration that was interrupted looks like a new label. Both get the backfills.
  return files.filter((file) => file.step === 1 || file.backfills || (file.outcome && !world));
}
