import { EXIT, Failure } from "./failure.mjs";
import { readHoldings } from "./holdings.mjs";
import { after, plan } from "./plan.mjs";
import { nameOf } from "./scripts.mjs";
import { readSql } from "./sql-file.mjs";
import { deedOf, labelOf, prefixNotes, refusalOf, rowsIn, rowsText } from "./wording.mjs";

/**
 * @typedef {import("./wrangler.mjs").Wrangler} Wrangler
 * @typedef {import("./scripts.mjs").Script} Script
 * @typedef {{ name: string, file: import("./sql-file.mjs").SqlFile, rows: number }} Piece
 */

const FREE_ROWS_A_DAY = 100_000;
/** Starting wrangler takes longer than most files do, so they are joined, up to a size that D1 imports reliably. */
const PART_BYTES = 6_000_000;
const PART_ROWS = FREE_ROWS_A_DAY / 2;

/**
 * Applies the upgrade, if any, and then what the database still lacks of the package.
 *
 * @param {Wrangler} wrangler
 * @param {Script[]} scripts
 * @param {import("./scripts.mjs").Upgrade} [upgrade]
 */
export async function load(wrangler, scripts, upgrade) {
  const all = [...scripts, ...(upgrade?.scripts ?? [])];
  const { held, otherPrefixes } = await readHoldings(wrangler, all);
  prefixNotes(otherPrefixes).forEach((note) => console.log(note));

  const upgrades = plan(upgrade?.scripts ?? [], held);
  const loads = plan(scripts, after(upgrades, held));
  // An upgrade may be one of several on the way to the package's content.
  const onTheWay = loads.some(isRefused) && upgrades.some((task) => task.work.length > 0);
  const tasks = onTheWay ? upgrades : [...upgrades, ...loads];
  const refused = (upgrades.some(isRefused) ? upgrades : tasks).filter(isRefused);
  if (refused.length > 0) throw new Failure(refusalOf(refused, held, wrangler), EXIT.otherContent);

  const due = tasks.filter((task) => task.work.length > 0);
  if (due.length === 0) {
    console.log(`${wrangler.name} is up to date: ${labelOf(scripts[0])}. Nothing to write.`);
    return;
  }
  announce(wrangler, due);
  const checks = upgrades.some((task) => task.work.length > 0) ? (upgrade?.checks ?? []) : [];
  await apply(wrangler, [
    ...checks.map((file) => ({ name: "checks", file, rows: 0 })),
    ...due.flatMap(({ script, work }) => work.map((item) => ({ name: nameOf(script), ...item }))),
  ]);

  // A file whose turn it is not succeeds and does nothing, as when two loads run at once.
  const now = (await readHoldings(wrangler, all)).held;
  const left = plan(onTheWay ? due.map((task) => task.script) : scripts, now).find((task) => task.action !== "none");
  if (left) throw new Failure(`The ${nameOf(left.script)} is still not complete. Is another load running?`);
  console.log(
    onTheWay
      ? `${wrangler.name} is upgraded, but not to this package's content. Install the package that goes with the upgrade, or apply the next one.`
      : `${wrangler.name} is complete: ${labelOf(scripts[0])}.`,
  );
}

/** @param {import("./plan.mjs").Task} task */
function isRefused(task) {
  return task.action === "refuse";
}

/**
 * @param {Wrangler} wrangler
 * @param {import("./plan.mjs").Task[]} tasks
 */
function announce(wrangler, tasks) {
  const rows = rowsIn(tasks.flatMap((task) => task.work));
  console.log(`Will write about ${rowsText(rows)} to ${wrangler.name}, index entries included:`);
  for (const task of tasks) console.log(`  ${nameOf(task.script)}: ${deedOf(task)} (${rowsText(rowsIn(task.work))})`);
  if (rows > FREE_ROWS_A_DAY) {
    console.log(
      `Warning: D1's free plan writes ${rowsText(FREE_ROWS_A_DAY)} a day. On it, a remote load stops there, and stays` +
        " incomplete until you run it again after 00:00 UTC.",
    );
  }
}

/**
 * @param {Wrangler} wrangler
 * @param {Piece[]} pieces
 */
async function apply(wrangler, pieces) {
  const parts = partsOf(pieces);
  for (const [at, part] of parts.entries()) {
    const names = [...new Set(part.map((piece) => piece.name))].join(", ");
    console.log(`[${at + 1}/${parts.length}] ${names}: ${rowsText(rowsIn(part))}`);
    try {
      await wrangler.apply(part.map((piece) => readSql(piece.file.path)).join(""));
    } catch (error) {
      if (error instanceof Failure) {
        error.message += `\nStopped at part ${at + 1} of ${parts.length}. The same command resumes there.`;
      }
      throw error;
    }
  }
}

/** @param {Piece[]} pieces */
function partsOf(pieces) {
  /** @type {Piece[][]} */
  const parts = [];
  for (const piece of pieces) {
    const joined = [...(parts.at(-1) ?? []), piece];
    const fits = joined.reduce((sum, { file }) => sum + file.size, 0) <= PART_BYTES && rowsIn(joined) <= PART_ROWS;
    if (fits && parts.length > 0) parts[parts.length - 1] = joined;
    else parts.push([piece]);
  }
  return parts;
}
