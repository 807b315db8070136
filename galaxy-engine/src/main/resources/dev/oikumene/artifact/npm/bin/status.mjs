import { readHoldings } from "./holdings.mjs";
import { plan } from "./plan.mjs";
import { nameOf } from "./scripts.mjs";
import { deedOf, labelOf, prefixNotes, refusalOf, rowsIn, rowsText, stateOf } from "./wording.mjs";

/**
 * Says what a database holds, and what a load would do about it.
 *
 * @param {import("./wrangler.mjs").Wrangler} wrangler
 * @param {import("./scripts.mjs").Script[]} scripts
 */
export async function status(wrangler, scripts) {
  const { held, otherPrefixes } = await readHoldings(wrangler, scripts);
  const tasks = plan(scripts, held);
  const strangers = held.filter((it) => !tasks.some((task) => task.held === it));
  const refused = tasks.filter((task) => task.action === "refuse");
  const rows = rowsIn(tasks.flatMap((task) => task.work));
  const lines = [
    `${wrangler.name}:`,
    ...tasks.map((task) => {
      const remedy = task.held && task.work.length > 0 ? `; a load would ${deedOf(task)}` : "";
      return `  ${nameOf(task.script)}: ${task.held ? stateOf(task.held) : "not loaded"}${remedy}`;
    }),
    ...strangers.map((it) => `  ${nameOf(it)}: ${stateOf(it)}; not in this package`),
    ...prefixNotes(otherPrefixes),
  ];
  if (refused.length > 0) lines.push(refusalOf(refused, held, wrangler));
  else if (rows > 0) lines.push(`A load would write about ${rowsText(rows)}.`);
  else lines.push(`It is up to date with this package: ${labelOf(scripts[0])}.`);
  console.log(lines.join("\n"));
}
