// Edits the project of a running `mvn galaxy:preview`, with its page open.
import assert from "node:assert/strict";
import { createHash } from "node:crypto";
import { mkdirSync, readFileSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { request } from "node:http";
import { join } from "node:path";
import { after, test } from "node:test";
import { launch } from "./browser.mjs";

const { ADDRESS, PROJECT } = process.env;
const browser = await launch();
after(() => browser.close());
const page = await browser.newPage({ viewport: { width: 1440, height: 900 }, reducedMotion: "reduce" });
page.setDefaultTimeout(60_000);
const faults = [];
page.on("pageerror", (error) => faults.push(error.stack));

let loads = 0;
page.on("load", () => loads++);

const file = (name) => join(PROJECT, name);
const edit = (name, from, to) => writeFileSync(file(name), readFileSync(file(name), "utf8").replace(from, to));
const status = async () => (await fetch(`${ADDRESS}status`)).json();
const shows = (text) => page.locator("body[data-ready] #preview details", { hasText: text }).waitFor();
const complains = (text) => page.locator("#preview-error", { hasText: text }).waitFor();

test("a saved pom updates the page, which keeps its view", async () => {
  const view = "#x=12.00&y=-30.00&zoom=9.000&layers=dust%2Cstars&colour=population";
  await page.goto(ADDRESS + view);
  await shows("Save a change");
  const before = await status();
  assert.deepEqual(Object.keys(before), ["contentHash", "error"]);
  edit("pom.xml", "0.45", "0.5");
  await shows(/fillProbability: 0.45 -> 0.5.*The cost map changed/);
  assert.equal(new URL(page.url()).hash, view);
  assert.equal(await page.locator("#colour").inputValue(), "population");
  assert.notEqual((await status()).contentHash, before.contentHash);
  assert.equal(loads, 1);
});

test("a mistake shows over the last good galaxy, until it is mended", async () => {
  const good = await status();
  const pom = readFileSync(file("pom.xml"), "utf8");
  edit("pom.xml", "0.5", "&lt;i>lots");
  await complains(/fillProbability: "<i>lots"/);
  writeFileSync(file("pom.xml"), pom.slice(0, pom.length / 2));
  await complains("Maven cannot read");
  const broken = await status();
  assert.equal(broken.contentHash, good.contentHash);
  assert.match(broken.error, /Maven cannot read/);
  await page.reload();
  await complains("Maven cannot read");
  await shows("fillProbability");

  writeFileSync(file("pom.tmp"), pom);
  renameSync(file("pom.tmp"), file("pom.xml"));
  await page.locator("#preview-error").waitFor({ state: "hidden" });
  assert.deepEqual(await status(), good);
});

test("it watches the parent, the config file, a corpus that is not there yet, and the canon's folder", async () => {
  edit("../pom.xml", "<arms>4", "<arms>3");
  await shows("stars.arms: 4 -> 3");
  writeFileSync(file("galaxy.json"), JSON.stringify({ names: { corpus: "lists/names.txt" } }));
  await complains("names.txt");
  mkdirSync(file("lists"));
  const stems = "Bran Cor Dal Eld Fen Gar Hol Ist Jor Kel Lum Mor".split(" ");
  writeFileSync(
    file("lists/names.txt"),
    stems.flatMap((stem) => ["ia", "oth", "emar"].map((end) => stem + end)).join("\n"),
  );
  await shows("names.corpus");

  writeFileSync(file("canon/inn.yaml"), "systems: [{at: [150, 150], add: true, name: Last Tavern}]");
  await shows("Last Tavern was added");
  await page.locator("#preview a").click();
  await page.locator("#profile", { hasText: "Last Tavern" }).waitFor();
  if (process.env.SCREENSHOT) await page.screenshot({ path: process.env.SCREENSHOT });
  rmSync(file("canon/inn.yaml"));
  await shows("Last Tavern was removed");
});

/** All that a page shows, once it has traced its routes. */
async function looks(tab) {
  const picture = () =>
    tab.evaluate(async () => {
      for (let frames = 0; frames < 3; frames++) await new Promise(requestAnimationFrame);
      return document.getElementById("map").toDataURL();
    });
  let [before, now] = ["", await picture()];
  while (now !== before) [before, now] = [now, await picture()];
  const map = createHash("sha256").update(now).digest("hex");
  return { map, title: await tab.title(), text: await tab.locator("body").innerText() };
}

test("after each change the page looks as if it had been loaded afresh", async () => {
  await page.goto(`${ADDRESS}#layers=dust,stars,routes,trade,labels,sites,danger`);
  await page.locator("#statistics summary").click();
  await page.locator("#search").fill("a");
  await page.locator("#search").press("Enter");
  await page.locator("#search").fill("ia");
  const fresh = await browser.newPage({ viewport: page.viewportSize() });
  const loadsBefore = loads;
  for (const [change, words] of [
    [() => edit("pom.xml", "0.5", "0.42"), "0.5 -> 0.42"],
    [
      () => writeFileSync(file("canon/inn.yaml"), "systems: [{at: [-99, 0], add: true, name: Via, tags: [inn]}]"),
      "Via",
    ],
    [() => edit("pom.xml", "<seed>small", "<seed>other"), "small -> other"],
  ]) {
    change();
    await shows(words);
    const seen = await looks(page);
    await fresh.goto("about:blank");
    await fresh.goto(page.url());
    await fresh.locator("body[data-ready] #statistics summary").click();
    await fresh.locator("#search").fill("ia");
    assert.deepEqual(seen, await looks(fresh), words);
  }
  await fresh.close();
  assert.equal(loads, loadsBefore);
});

test("the panel stays as it was, and nothing stays of the galaxies before", async () => {
  const devtools = await page.context().newCDPSession(page);
  async function alive(type) {
    const objectGroup = "census";
    const { result } = await devtools.send("Runtime.evaluate", { expression: `${type}.prototype`, objectGroup });
    const { objects } = await devtools.send("Runtime.queryObjects", {
      prototypeObjectId: result.objectId,
      objectGroup,
    });
    await devtools.send("Runtime.releaseObjectGroup", { objectGroup });
    return `${type}: ${objects.description}`;
  }
  const census = async () => [await alive("AbortSignal"), await alive("Float64Array"), await alive("ImageData")];
  async function rename(name, population) {
    writeFileSync(
      file("canon/inn.yaml"),
      `systems: [{at: [-99, 0], add: true, name: ${name}, population: ${population}}]`,
    );
    await shows(name);
    await page.locator("#profile h2", { hasText: name }).waitFor();
  }
  await page.locator("#search").fill("Via");
  await page.locator("#search").press("Enter");
  await page.locator("#fields summary").click();
  await rename("Inn 1", 1);
  await page.locator("#profile").evaluate((panel) => (panel.scrollTop = 120));
  const before = await census();
  for (let number = 2; number < 7; number++) await rename(`Inn ${number}`, number);
  assert.deepEqual(await census(), before);
  assert.equal(await page.locator("#fields[open] tr", { hasText: "population" }).innerText(), "population\t6");
  assert.equal(await page.locator("#profile").evaluate((panel) => panel.scrollTop), 120);
  await page.keyboard.press("Escape");
  await page.locator("#profile").waitFor({ state: "hidden" });
  writeFileSync(file("last-hash.txt"), (await status()).contentHash);
  assert.deepEqual(faults, []);
});

test("it answers only to this machine's names, and serves no file", async () => {
  const { port } = new URL(ADDRESS);
  const answer = (path, options = {}) =>
    new Promise((resolve, reject) => {
      request({ host: "127.0.0.1", port, path, ...options }, (response) => resolve(response.resume().statusCode))
        .on("error", reject)
        .end();
    });
  assert.equal(await answer("/status", { headers: { host: `localhost:${port}` } }), 200);
  for (const host of ["example.test", `localhost.example.test:${port}`]) {
    assert.equal(await answer("/status", { headers: { host } }), 403);
  }
  for (const path of ["/pom.xml", "/../pom.xml", "/canon/first.yaml"]) assert.equal(await answer(path), 404);
  assert.equal(await answer("/", { method: "POST" }), 405);
});
