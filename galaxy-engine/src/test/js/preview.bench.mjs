// Times saved changes in `mvn galaxy:preview`, with the installed plugin: node preview.bench.mjs [edits for the heap]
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

/** Milliseconds until the server has the galaxy, and until a page that is open has drawn it. */
async function timed(edit, page) {
  const seen = await next();
  const start = performance.now();
  const text = edit();
  await next(seen);
  const served = performance.now() - start;
  if (!page) return [served];
  await page.waitForEvent("load");
  const drawn = (sought) =>
    document.body.dataset.ready && document.getElementById("preview").innerText.includes(sought);
  await page.waitForFunction(drawn, text, { polling: 10 });
  return [served, performance.now() - start];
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
    times.push(await timed(edit, page));
  }
  const [served, drawn] = [0, 1].map((column) => median(times.map((row) => row[column])).toFixed(0));
  console.log(
    `${name}: served after ${served} ms, drawn after ${drawn} ms; the first, ${times[0].map(Math.round).join(" and ")} ms`,
  );
}
await browser.close();

const liveHeap = () =>
  Number(/Total +\d+ +(\d+)/.exec(execFileSync("jcmd", [maven.pid, "GC.class_histogram"], { encoding: "utf8" }))[1]) /
  2 ** 20;
const [edits, before] = [Number(process.argv[2] ?? 200), liveHeap()];
for (let edit = 0; edit < edits; edit++) await timed(Object.values(EDITS)[edit % 2]);
console.log(`live heap: ${before.toFixed(1)} MB, and ${liveHeap().toFixed(1)} MB after ${edits} more edits`);
maven.kill();
rmSync(folder, { recursive: true });
