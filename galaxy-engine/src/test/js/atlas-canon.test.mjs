import assert from "node:assert/strict";
import { writeFile } from "node:fs/promises";
import { after, test } from "node:test";
import { launch, open } from "./browser.mjs";

/** The five systems of atlas-canon.yaml, and one that is not authored. */
const chosen = JSON.parse(process.env.CHOSEN);
const browser = await launch();
after(() => browser.close());

async function atlas(t, options) {
  const page = await open(t, browser, process.env.ATLAS, options);
  await page.waitForSelector("body[data-ready]", { state: "attached" });
  return page;
}

async function search(page, name) {
  await page.fill("#search", name);
  await page.press("#search", "Enter");
}

const textsOf = (page, selector) => page.locator(selector).allTextContents();

test("the panel shows names, tags, notes and hazards as written, and each system is copied", async (t) => {
  const page = await atlas(t, { permissions: ["clipboard-read", "clipboard-write"] });
  const [entries, authorship] = [[], []];
  assert.ok(chosen.some(({ hazards }) => hazards.length));
  for (const { name, tags, notes, hazards } of chosen) {
    await search(page, name);
    assert.equal(await page.textContent("#profile h2"), name);
    assert.deepEqual(await textsOf(page, "#tags span"), tags);
    assert.equal((await textsOf(page, "#notes")).join(), notes);
    assert.equal((await textsOf(page, 'h3:text-is("Hazards") + p')).join(), hazards.join(", "));
    assert.equal(await page.locator("img, #profile b").count(), 0);
    authorship.push(...(await textsOf(page, "#authorship")));
    await page.click("#copy");
    await page.waitForSelector("#copied :text('Copied.')");
    entries.push(await page.evaluate(() => navigator.clipboard.readText()));
  }
  assert.deepEqual(authorship, [
    "Authored: name, population, starport, tags, notes.",
    "Authored: name, tags, notes.",
    "Added by canon. Authored: name, population, notes.",
    "Authored: name, classification, notes.",
    "Added by canon.",
  ]);
  assert.match(entries[0], /name: "No"\n[^]*population: 11\n {4}starport: 5\n/);
  assert.match(entries[1], /notes: \|\n {6}The archive/);
  await writeFile(process.env.COPIED, entries.join(""));
});

test("when the clipboard is refused or missing, the entry stands selected", async (t) => {
  for (const before of [
    () => (navigator.clipboard.writeText = () => Promise.reject(new DOMException("no", "NotAllowedError"))),
    () => delete Navigator.prototype.clipboard,
  ]) {
    const page = await atlas(t, { before });
    await search(page, "=Last Tavern");
    await page.click("#copy");
    await page.waitForSelector("#copied textarea:focus");
    await page.keyboard.press("ControlOrMeta+c");
    await page.focus("#search");
    await page.keyboard.press("ControlOrMeta+v");
    assert.match(await page.inputValue("#search"), /^ {2}- at: .*add: true.*"=Last Tavern".*lawLevel: 0/);
  }
});

test("the search finds tags and notes, and says what matched", async (t) => {
  const page = await atlas(t);
  for (const [wanted, found] of [
    ["SEAT-of", ["No", "seat-of-court", "1e3", "seat-of-court"]],
    ["1e3", ["1e3", "uninhabited", "No", "1e3"]],
    ["<b>here", ["No", "…<b>here</b>; --"]],
    ["one two", ["</script>", "one two"]],
  ]) {
    await page.fill("#search", wanted);
    assert.deepEqual(await textsOf(page, "#results span"), found);
  }
  await search(page, "zizkov burned");
  assert.equal(await page.textContent("#profile h2"), "1e3");
});

test("authored systems are framed, and the filters choose them and their tags", async (t) => {
  const before = () => {
    const { fillRect } = CanvasRenderingContext2D.prototype;
    CanvasRenderingContext2D.prototype.fillRect = function (...box) {
      window.framed = 0;
      fillRect.apply(this, box);
    };
    CanvasRenderingContext2D.prototype.strokeRect = () => window.framed++;
  };
  const page = await atlas(t, { before });
  assert.equal(await page.evaluate(() => window.framed), 5);
  assert.match(await page.textContent("#legend"), /authored/);
  await page.selectOption("#authored", "authored");
  assert.match(await page.textContent("#shown"), /^5 of/);
  await page.selectOption("#tag", "seat-of-court");
  await page.waitForURL(/tag=seat-of-court&only=authored/);
  const shared = await atlas(t, { hash: new URL(page.url()).hash });
  assert.match(await shared.textContent("#shown"), /^2 of/);
  assert.equal(await shared.inputValue("#authored"), "authored");
});

test("a journey follows opened routes through the Beyond", async (t) => {
  const page = await atlas(t);
  await search(page, "=Last Tavern");
  assert.match(await page.textContent("#profile"), /2 known routes/);
  await search(page, "No");
  await page.click("#route-from");
  await search(page, "1e3");
  assert.match(await page.textContent("#journey"), /By known routes: [\d,.]+, via =Last Tavern\./);
});
