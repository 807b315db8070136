// Times saved changes in `mvn galaxy:preview`, with the installed plugin: node preview.bench.mjs [edits for the heap]
import assert from "node:assert/strict";
import { execFileSync, spawn } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { median, pomOf, renaming } from "./benchmark-project.mjs";
import { launch } from "./browser.mjs";

const TIMED_EDITS = 11;
const folder = mkdtempSync(join(tmpdir(), "galaxy-benchmark-"));
let fill = 4500;
const EDITS = {
  canon: () => renaming(folder),
  fillProbability() {
    const value = String(++fill / 1e4);
    const xml = `<canon>canon.yaml</canon><costMap><fillProbability>${value}</fillProbability></costMap>`;
    writeFileSync(join(folder, "pom.xml"), pomOf({ xml }));
    return `-> ${value}`;
  },
};
Object.values(EDITS).forEach((edit) => edit());

const maven = spawn("mvn", ["-B", "-nsu", "galaxy:preview", "-Dgalaxy.port=0"], {
  cwd: folder,
  env: { ...process.env, MAVEN_OPTS: `-Xmx256m ${process.env.MAVEN_OPTS ?? ""}` },
});
const address = await new Promise((resolve) =>
  maven.stdout.on("data", (text) => {
    if (process.env.VERBOSE) process.stdout.write(text);
    for (const [, url] of String(text).matchAll(/Preview: (\S+)/g)) resolve(url);
  }),
);
const next = async (seen = "") => (await (await fetch(`${address}next?${seen}`)).json()).state;

/**
 * Runs in the page. The atlas marks itself ready as it ends a frame. A word is added to that very frame, since the
 * browser tells when a word reached the screen, but not when a canvas did.
 */
function watchTheScreen() {
  globalThis.shown = new Promise((resolve) => {
    const word = Object.assign(document.createElement("p"), { textContent: "drawn", style: "position: fixed; top: 0" });
    word.setAttribute("elementtiming", "drawn");
    const before = document.getElementById("preview").textContent;
    let card;
    new MutationObserver((_, observer) => {
      card = document.getElementById("preview").textContent;
      if (!document.body.dataset.ready || card === before) return;
      observer.disconnect();
      document.body.append(word);
    }).observe(document.body, { attributeFilter: ["data-ready"] });
    new PerformanceObserver((entries, observer) => {
      observer.disconnect();
      word.remove();
      resolve({ card, time: Date.now() - performance.now() + entries.getEntries()[0].renderTime });
    }).observe({ type: "element" });
  });
}

/** Milliseconds until the server has the galaxy, and until the page has it on the screen. */
async function timed(edit) {
  const seen = await next();
  await page.evaluate(watchTheScreen);
  const start = Date.now();
  const text = edit();
  await next(seen);
  const served = Date.now() - start;
  const { card, time } = await page.evaluate(() => globalThis.shown);
  assert.ok(card.includes(text), card);
  return [served, time - start];
}

const browser = await launch();
const page = await browser.newPage({ viewport: { width: 1440, height: 900 } });
await page.goto(address);
await page.locator("body[data-ready]").waitFor({ state: "attached" });
for (const [name, edit] of Object.entries(EDITS)) {
  const times = [];
  while (times.length < TIMED_EDITS) {
    // A person looks at the result before the next edit.
    await page.waitForTimeout(500);
    times.push(await timed(edit));
  }
  const [served, drawn] = [0, 1].map((column) => median(times.map((row) => row[column])).toFixed(0));
  console.log(
    `${name}: served after ${served} ms, drawn after ${drawn} ms; the first, ${times[0].map(Math.round).join(" and ")} ms`,
  );
}

const liveHeap = () =>
  Number(/Total +\d+ +(\d+)/.exec(execFileSync("jcmd", [maven.pid, "GC.class_histogram"], { encoding: "utf8" }))[1]) /
  2 ** 20;
const devtools = await page.context().newCDPSession(page);
async function pageHeap() {
  await page.requestGC();
  const { usedSize, embedderHeapUsedSize, backingStorageSize } = await devtools.send("Runtime.getHeapUsage");
  return (usedSize + embedderHeapUsedSize + backingStorageSize) / 2 ** 20;
}
const heaps = async () =>
  `${liveHeap().toFixed(1)} MB in the server and ${(await pageHeap()).toFixed(1)} MB in the page`;
const [edits, before] = [Number(process.argv[2] ?? 200), await heaps()];
for (let edit = 0; edit < edits; edit++) await timed(Object.values(EDITS)[edit % 2]);
console.log(`live heap: ${before}; after ${edits} more edits, ${await heaps()}`);
await browser.close();
maven.kill();
rmSync(folder, { recursive: true });
